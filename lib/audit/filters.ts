import type { RawBuilder } from 'kysely';
import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { allOfThese, hasWords } from '@/db/conditions';
import { listNamed } from '@/lib/company/choices';
import { getCompany } from '@/lib/company/company';
import { idOf } from '@/lib/requests/ids';
import type { Day } from '@/lib/time/days';
import { addDays, dayOf } from '@/lib/time/days';
import { startOfDay } from '@/lib/time/zones';
import type { RecordKind } from './kinds';
import type { AuditOrigin } from './origins';
import { ORIGIN_NAMES } from './origins';
import type {} from './rows';
import { ORIGIN } from './rows';
import type { RecordRef } from './timeline';
import { recordsOfTimeline, recordsWithWiwId } from './timeline';

export const EVENTS = ['created', 'updated', 'deleted'] as const;

const LONGEST = 100;
const MOST_MATCHES = 50;

/** As they are in the URL. */
export interface AuditFilters {
  type?: string;
  actor?: number;
  origin?: AuditOrigin;
  event?: (typeof EVENTS)[number];
  field?: string;
  from?: Day;
  to?: Day;
  /** A doctor, a hospital or an id in When I Work. */
  q?: string;
  request?: string;
  /** One record's timeline: `shifts-12`. */
  of?: string;
}

/** A value that makes no sense is left out. */
export function auditFiltersOf(query: URLSearchParams): AuditFilters {
  const text = (name: string): string | undefined =>
    query.get(name)?.replaceAll('\0', '').trim().slice(0, LONGEST) || undefined;

  return {
    type: text('type'),
    actor: idOf(query.get('actor')),
    origin: ORIGIN_NAMES.find((name) => name === text('origin')),
    event: EVENTS.find((name) => name === text('event')),
    field: text('field'),
    from: dayOf(query.get('from')),
    to: dayOf(query.get('to')),
    q: text('q'),
    request: text('request'),
    of: text('of'),
  };
}

/** For all the filters but the field, which decides what the rows are read from. */
export async function auditConditionOf(
  db: Db,
  kinds: RecordKind[],
  filters: AuditFilters,
): Promise<RawBuilder<boolean>> {
  const { type, actor, origin, event, from, to, q, request, of } = filters;
  const { time_zone } = await getCompany(db);

  return allOfThese([
    type && sql`table_name = ${type}`,
    actor && sql`actor_id = ${actor}`,
    origin && sql`${ORIGIN} = ${origin}`,
    event && sql`event = ${event}`,
    from && sql`created_at >= ${startOfDay(from, time_zone)}`,
    to && sql`created_at < ${startOfDay(addDays(to, 1), time_zone)}`,
    request && sql`request_id = ${request}`,
    q && (await searchFor(db, kinds, q)),
    of && isAmong(await recordsOfTimeline(db, kinds, of)),
  ]);
}

async function searchFor(db: Db, kinds: RecordKind[], q: string): Promise<RawBuilder<unknown>> {
  const wiwId = idOf(q.replace(/^#/, ''));
  if (wiwId) return isAmong(await recordsWithWiwId(db, kinds, wiwId));

  async function matching(table: 'people' | 'hospitals'): Promise<number[]> {
    const found = await listNamed(db, table, hasWords(sql`name`, q));
    const exact = found.filter(({ name }) => name.toLowerCase() === q.toLowerCase());

    return (exact.length > 0 ? exact : found).slice(0, MOST_MATCHES).map(({ id }) => id);
  }

  const [people, hospitals] = await Promise.all([matching('people'), matching('hospitals')]);

  // A row names one doctor, so one who was replaced by another is found by the old value.
  const ofPeople = sql`id = any(array(
    select id from audits where person_id = ${anyOf(people)}
    union all
    select id from audits
    where event = 'updated' and old_values ->> 'doctor_id' is not null and (old_values ->> 'doctor_id')::bigint = ${anyOf(people)}
  ))`;

  const conditions = [
    ...(people.length > 0 ? [ofPeople] : []),
    ...hospitals.map((id) => sql`hospital_id = ${id}`),
  ];

  return sql`(${sql.join([sql`false`, ...conditions], sql` or `)})`;
}

/** Found by their own index first. Otherwise the planner may scan the whole trail for a few old rows. */
function isAmong(records: RecordRef[]): RawBuilder<unknown> {
  return sql`id = any(array(
    select audit.id from json_to_recordset(${JSON.stringify(records)}) wanted ("table" text, id bigint),
    lateral (select id from audits where table_name = wanted.table and record_id = wanted.id offset 0) audit
  ))`;
}
