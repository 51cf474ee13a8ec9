import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { ParityRuns } from '@/db/types';
import { loadWording } from '@/lib/audit/fields';
import { getRecordKind, SUBJECTS } from '@/lib/audit/kinds';
import { mirrorHistory } from '@/lib/audit/mirror-history';
import { nameSubjects } from '@/lib/audit/subjects';
import { getCompany } from '@/lib/company/company';
import type { Difference } from './compare';

export type ParityRun = Selectable<ParityRuns>;

export interface ToldDifference {
  id: number;
  /** "The shift on …" */
  subject: string;
  /** Its timeline, or a search of the audit trail if Locum has no such record. */
  href: string;
  /** "Notes: When I Work has …, Locum has …" */
  details: string[];
}

export interface Parity {
  /** Newest first. */
  runs: ParityRun[];
  /** Of the latest run, those that have not been repaired. */
  outstanding: number;
  lastDifferenceAt: Date | null;
}

export async function readParity(db: Db, runCount: number): Promise<Parity> {
  const runs = await db.selectFrom('parity_runs').selectAll().orderBy('id', 'desc').limit(runCount).execute();

  const { repaired, lastDifferenceAt } = await db
    .selectNoFrom([
      db
        .selectFrom('parity_differences')
        .select((eb) => eb.fn.count<number>('repaired_at').as('count'))
        .$asScalar()
        .$notNull()
        .as('repaired'),
      db
        .selectFrom('parity_runs')
        .select((eb) => eb.fn.max('ran_at').as('at'))
        .where('differences', '>', 0)
        .as('lastDifferenceAt'),
    ])
    .executeTakeFirstOrThrow();

  return { runs, outstanding: (runs[0]?.differences ?? 0) - repaired, lastDifferenceAt };
}

/** Of the latest run, those that have not been repaired. */
export function listDifferences(db: Db, limit: number, offset = 0): Promise<(Difference & { id: number })[]> {
  return db
    .selectFrom('parity_differences')
    .selectAll()
    .where('repaired_at', 'is', null)
    .orderBy('id')
    .limit(limit)
    .offset(offset)
    .$castTo<Difference & { id: number }>()
    .execute();
}

export async function tellDifferences(db: Db, limit: number, offset = 0): Promise<ToldDifference[]> {
  const differences = await listDifferences(db, limit, offset);
  const { time_zone } = await getCompany(db);

  const kind = getRecordKind(mirrorHistory.kinds, 'wiw_shifts');
  const wording = await loadWording(
    db,
    differences.flatMap(({ ours, theirs }) => [
      { kind, values: ours },
      { kind, values: theirs },
    ]),
  );

  const ids = differences.flatMap(({ record_id }) => record_id ?? []);
  const names = {
    shifts: await nameSubjects(db, 'shifts', ids),
    time_entries: await nameSubjects(db, 'time_entries', ids),
  };

  return differences.map(({ id, table_name, record_id, wiw_id, ours, theirs }) => ({
    id,
    subject:
      names[table_name].get(record_id ?? 0) ??
      `When I Work's ${table_name === 'shifts' ? 'shift' : 'time'} ${wiw_id}`,
    href: record_id ? `${SUBJECTS[table_name]}/${record_id}` : `/admin/audit?q=${wiw_id}`,
    details:
      ours && theirs
        ? wording
            .changes(kind, theirs, ours, time_zone)
            .map(
              ({ label, was, now }) =>
                `${label}: When I Work has ${was || 'none'}, Locum has ${now || 'none'}`,
            )
        : [ours ? 'Only Locum has it' : 'Only When I Work has it'],
  }));
}

/** How many `listDifferences` has. A run counts more than it keeps. */
export async function countListedDifferences(db: Db): Promise<number> {
  const { count } = await db
    .selectFrom('parity_differences')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('repaired_at', 'is', null)
    .executeTakeFirstOrThrow();

  return count;
}
