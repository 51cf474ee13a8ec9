import type { RawBuilder } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Day } from '@/lib/time/days';
import { onShifts } from '../on-shifts';
import { type DeskShift, listDeskShifts } from './list';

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
      'starts_on',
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

  // Apart, since the planner cannot tell how few will be left, and would read every shift to join them.
  const first = await db.selectFrom(ranked).selectAll().where('rank', '<=', MOST_IN_A_DAY).execute();
  const shifts = await listDeskShifts(
    db,
    onShifts('shifts.id', '=', anyOf(first.map(({ id }) => id))),
    first.length,
  );

  return { shifts, totals: new Map(first.map(({ starts_on, in_day }) => [starts_on, in_day])) };
}
