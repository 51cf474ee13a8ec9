import type { RawBuilder, Selectable } from 'kysely';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import type { Audits } from '@/db/types';
import { parseId } from '@/lib/requests/ids';
import type { AuditOrigin } from './origins';

export interface RecordRef {
  table: string;
  id: number;
}

export type Values = Record<string, unknown>;

export interface AuditRow extends Omit<Selectable<Audits>, 'old_values' | 'new_values'> {
  old_values: Values | null;
  new_values: Values | null;
  origin: AuditOrigin;
}

/** Where a page starts: after one row, or after all the rows of that row's transaction. */
export interface AuditCursor {
  id: number;
  skipsRest: boolean;
}

export const ORIGIN: RawBuilder<AuditOrigin> = sql`audit_origin(source, actor_id)`;

/** Newest first. */
export async function listAuditRows(
  db: Db,
  where: RawBuilder<boolean>,
  limit: number,
  { after, field }: { after?: AuditCursor; field?: string } = {},
): Promise<AuditRow[]> {
  const at = sql`(select created_at from audits where id = ${after?.id})`;
  const isLater =
    after && (after.skipsRest ? sql`created_at < ${at}` : sql`(created_at, id) < (${at}, ${after.id})`);

  const { rows } = await sql<AuditRow>`
    select *, ${ORIGIN} as origin from ${field ? selectChangesTo(field) : sql`audits`}
    where ${allOfThese([where, isLater])}
    order by created_at desc, id desc
    limit ${limit}
  `.execute(db);

  return rows;
}

/** It takes the time and the id from the index of fields, so that the page is read in that index's order. */
function selectChangesTo(field: string): RawBuilder<unknown> {
  return sql`(
    select
      audit_id as id, audit_fields.created_at, table_name, record_id, event, old_values, new_values, person_id, hospital_id,
      actor_id, actor_name, source, request_id, url, ip_address, user_agent, transaction_id
    from audit_fields join audits on audits.id = audit_id
    where field = ${field}
  ) audits`;
}

export function readAuditCursor(text: string): AuditCursor | undefined {
  const id = parseId(text.replace(/-rest$/, ''));

  return id ? { id, skipsRest: text.endsWith('-rest') } : undefined;
}

/** Found by their own index first. Otherwise the planner may scan the whole trail for a few old rows. */
export function isAmong(records: RecordRef[]): RawBuilder<unknown> {
  return sql`id = any(array(
    select audit.id from json_to_recordset(${JSON.stringify(records)}) wanted ("table" text, id bigint),
    lateral (select id from audits where table_name = wanted.table and record_id = wanted.id offset 0) audit
  ))`;
}

/** @deprecated Use `readAuditCursor`. */
export const auditCursorOf = readAuditCursor;
