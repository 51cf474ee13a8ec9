import type { RawBuilder } from 'kysely';
import type { Db } from '@/db/client';
import type { Day } from '@/lib/time/days';
import { type DeskShift, selectDeskShifts } from './list';

/** Any more are counted, and left to the table. */
export const MOST_IN_A_DAY = 15;

export interface WeekShifts {
  /** The first of each day, in order of time. */
  shifts: DeskShift[];
  /** How many each day has in all. */
  totals: Map<Day, number>;
}

export async function listWeekShifts(db: Db, where: RawBuilder<boolean>): Promise<WeekShifts> {
  const ranked = db
    .selectFrom('shifts')
    .select(({ fn }) => [
      'id',
      fn
        .agg<number>('row_number')
        .over((day) => day.partitionBy('starts_on').orderBy('starts_at').orderBy('id'))
        .as('rank'),
      fn
        .countAll<number>()
        .over((day) => day.partitionBy('starts_on'))
        .as('in_day'),
    ])
    .where(where)
    .as('ranked');

  const shifts = await selectDeskShifts(db)
    .innerJoin(ranked, 'ranked.id', 'shifts.id')
    .select('in_day')
    .where('rank', '<=', MOST_IN_A_DAY)
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .execute();

  return { shifts, totals: new Map(shifts.map(({ starts_on, in_day }) => [starts_on, in_day])) };
}
