import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Takes } from '@/db/types';
import { getShift, type Shift } from '../shift';
import { isTakeRefusal, TAKE_REFUSALS, type TakeRefusal } from './refusals';

export type Take = Selectable<Takes>;

export type TakeResult =
  | { outcome: 'taken'; shift: Shift }
  | { outcome: 'confirming'; takeId: number }
  | { outcome: 'refused'; code: TakeRefusal; message: string };

export function refused(code: TakeRefusal): TakeResult {
  return { outcome: 'refused', code, message: TAKE_REFUSALS[code] };
}

/** What the record of a take says about it now. */
export async function resultOf(db: Db, take: Take): Promise<TakeResult> {
  if (take.taken_shift_id !== null)
    return { outcome: 'taken', shift: await getShift(db, take.taken_shift_id) };

  return isTakeRefusal(take.refusal) ? refused(take.refusal) : { outcome: 'confirming', takeId: take.id };
}

export function findLatestTake(db: Db, doctorId: number, shiftId: number): Promise<Take | undefined> {
  return db
    .selectFrom('takes')
    .selectAll()
    .where('doctor_id', '=', doctorId)
    .where('shift_id', '=', shiftId)
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
}
