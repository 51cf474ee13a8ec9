import type { RawBuilder, Selectable } from 'kysely';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import type { Audits } from '@/db/types';
import { idOf } from '@/lib/requests/ids';
import type { AuditOrigin } from './origins';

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
  after?: AuditCursor,
): Promise<AuditRow[]> {
  const at = sql`(select created_at from audits where id = ${after?.id})`;
  const isLater =
    after && (after.skipsRest ? sql`created_at < ${at}` : sql`(created_at, id) < (${at}, ${after.id})`);

  const { rows } = await sql<AuditRow>`
    select *, ${ORIGIN} as origin from audits
    where ${allOfThese([where, isLater])}
    order by created_at desc, id desc
    limit ${limit}
  `.execute(db);

  return rows;
}

export function auditCursorOf(text: string): AuditCursor | undefined {
  const id = idOf(text.replace(/-rest$/, ''));

  return id ? { id, skipsRest: text.endsWith('-rest') } : undefined;
}
