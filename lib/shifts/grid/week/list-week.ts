import type { RawBuilder } from 'kysely';
import type { Db } from '@/db/client';
import type { Refusal } from '@/lib/refusal';
import { type DeskShift, listDeskShifts, tellDoctorsApart } from '@/lib/shifts/desk/list';
import { MOST_IN_A_WEEK, refuseInGrid } from '../refusals';

/** All the shifts that a command on a week is about, in order of time, with namesakes told apart. */
export async function listWeek(db: Db, where: RawBuilder<boolean>): Promise<DeskShift[] | Refusal> {
  const shifts = await listDeskShifts(db, where, MOST_IN_A_WEEK + 1);

  return shifts.length > MOST_IN_A_WEEK ? refuseInGrid('too_many') : tellDoctorsApart(db, shifts);
}
