import type { Db } from '@/db/client';
import type { Day } from '@/lib/time/days';
import { isSystemOfRecord, type Mode } from './mode';

export interface ImportedPeriod {
  first_day: Day;
  last_day: Day;
}

/** Undefined when the pay periods are Locum's to set: it is the system of record, or When I Work has given none. */
export async function findLatestImportedPeriod(db: Db, mode: Mode): Promise<ImportedPeriod | undefined> {
  if (isSystemOfRecord(mode)) return undefined;

  return db
    .selectFrom('pay_periods')
    .select(['first_day', 'last_day'])
    .orderBy('first_day', 'desc')
    .limit(1)
    .executeTakeFirst();
}
