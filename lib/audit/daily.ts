import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import type { Day } from '@/lib/time/days';
import { lastDays } from '@/lib/time/zones';
import type { AuditOrigin } from './origins';
import { ORIGIN } from './rows';

export interface DailyChanges {
  day: Day;
  counts: Record<AuditOrigin, number>;
}

/** The transactions that imported a spreadsheet, or undid that. */
const IMPORTS = sql<{ imported_at: Date; import_transaction: number }>`(
  select distinct created_at as imported_at, transaction_id as import_transaction from audits where table_name = 'imports'
)`;

/**
 * Changes to shifts and time entries on each of the last days, oldest first. Nothing before `since` is counted, and an
 * import counts once, or it would dwarf every other day.
 */
export async function countDailyChanges(
  db: Db,
  dayCount: number,
  since: Date,
  now: Date,
): Promise<DailyChanges[]> {
  const { days, starts } = lastDays(dayCount, now, (await getCompany(db)).time_zone);

  const rows = await db
    .selectFrom('audits')
    .leftJoin(IMPORTS.as('imports'), (join) =>
      join.onRef('imported_at', '=', 'created_at').onRef('import_transaction', '=', 'transaction_id'),
    )
    .select([
      sql<number>`width_bucket(created_at, ${starts}::timestamptz[])`.as('place'),
      ORIGIN.as('origin'),
      sql<number>`count(*) - count(imported_at) + count(distinct import_transaction)`.as('count'),
    ])
    .where('table_name', 'in', ['shifts', 'time_entries'])
    .where('created_at', '>=', starts[0] ?? now)
    .where('created_at', '>', since)
    .groupBy(['place', 'origin'])
    .execute();

  return days.map((day, index) => {
    const count = (origin: AuditOrigin): number =>
      rows.find((row) => row.place === index + 1 && row.origin === origin)?.count ?? 0;

    return { day, counts: { locum: count('locum'), wiw: count('wiw'), system: count('system') } };
  });
}
