import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import type { Db } from '@/db/client';
import { hideFromPlanner, type OrPlaceholder, type Placeholders, prepareRead } from '@/db/prepared-read';
import type { DB } from '@/db/types';
import type { Acting } from '@/lib/acting';
import { ownsDirectory } from '@/lib/company/mode';
import { combineVersions, selectOwnVersions } from './version';

/** What each of a doctor's pages needs to know of their requests. */
export interface RequestsSummary {
  /** For the badge: how many wait for an answer that this doctor can give here. */
  toAnswer: number;
  /** As from `readRequestsVersion`. */
  version: string;
}

export async function summarizeRequests(
  db: Db,
  { mode, now }: Acting,
  doctor: { id: number },
): Promise<RequestsSummary> {
  const [row] = await readSummary(db, { doctorId: doctor.id, now, countsImported: ownsDirectory(mode) });

  return { toAnswer: row?.count ?? 0, version: combineVersions(row?.versions ?? []) };
}

const readSummary = prepareRead(
  (
    db,
    { doctorId, now, countsImported }: Placeholders<{ doctorId: number; now: Date; countsImported: boolean }>,
  ) =>
    db
      .selectFrom('requests')
      .innerJoin('shifts', 'shifts.id', 'requests.shift_id')
      .select((eb) => eb.fn.countAll<number>().as('count'))
      .select(jsonArrayFrom(selectOwnVersions(db, hideFromPlanner(doctorId, 'bigint'))).as('versions'))
      .where(awaitsAnswerFrom(hideFromPlanner(doctorId, 'bigint')))
      .where('shifts.starts_at', '>', hideFromPlanner(now, 'timestamptz'))
      .where((eb) => eb('requests.wiw_id', 'is', null).or(hideFromPlanner(countsImported, 'boolean'))),
);

export function awaitsAnswerFrom(id: OrPlaceholder<number>): Expression<SqlBool> {
  const eb = expressionBuilder<DB, 'requests'>();
  const isOffered = sql<boolean>`(${id} = any(requests.offered_to) and ${id} <> all(declined_by))`;

  return eb.and([
    eb('state', '=', sql.lit('pending' as const)),
    eb('accepted_at', 'is', null),
    eb('colleague_id', '=', id).or(isOffered),
  ]);
}
