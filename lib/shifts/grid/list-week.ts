import type { RawBuilder } from 'kysely';
import type { Db } from '@/db/client';
import type { Refusal } from '@/lib/refusal';
import { type DeskShift, listDeskShifts } from '../desk/list';
import { distinguish, listNamesakes } from './namesakes';
import { MOST_IN_A_WEEK, refuseInGrid } from './refusals';

/** All the shifts that a command on a week is about, in order of time, with namesakes told apart. */
export async function listWeek(db: Db, where: RawBuilder<boolean>): Promise<DeskShift[] | Refusal> {
  const shifts = await listDeskShifts(db, where, MOST_IN_A_WEEK + 1);
  if (shifts.length > MOST_IN_A_WEEK) return refuseInGrid('too_many');

  const namesakes = await listNamesakes(db, 'people');

  return shifts.map((shift) => ({
    ...shift,
    doctor: shift.doctor && distinguish(namesakes, shift.doctor_id, shift.doctor),
  }));
}
