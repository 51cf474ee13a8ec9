import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Refusal } from '@/lib/refusal';
import { lockBatch } from '../desk/batch';
import { type DeskShift, tellDoctorsApart } from '../desk/list';
import { lockForMove, type Target } from '../moves/move';
import { refuse as refuseMove } from '../moves/refusals';
import type { Shift } from '../shift';
import { MOST_FOLLOWING, refuse } from './refusals';

/**
 * The shift, and those of its series that start with it or later. They are taken as they now stand, wherever they have
 * been moved. It stops at one more than the limit.
 */
export async function listFollowingIds(db: Db, shiftId: number): Promise<number[]> {
  const others = await db
    .selectFrom('shifts as first')
    .innerJoin('shifts', 'shifts.series_id', 'first.series_id')
    .select('shifts.id')
    .where('first.id', '=', shiftId)
    .where('shifts.id', '<>', shiftId)
    .whereRef('shifts.starts_at', '>=', 'first.starts_at')
    .limit(MOST_FOLLOWING)
    .execute();

  return [shiftId, ...others.map(({ id }) => id)];
}

/** In order of time. Whatever refuses a move of the first shift, such as a change since it was seen, refuses them all. */
export async function lockFollowing(
  tx: Tx,
  acting: Acting,
  first: Target,
  verb: 'edit' | 'cancel',
): Promise<DeskShift[] | Refusal> {
  const ids = await listFollowingIds(tx, first.id);
  if (ids.length > MOST_FOLLOWING) return refuse('too_many');

  const shifts = await lockBatch(tx, ids);
  const locked = await lockForMove(tx, acting, first, verb);

  return typeof locked === 'string' ? refuseMove(locked) : tellDoctorsApart(tx, shifts);
}

/** Why a change to its series leaves this shift out, if it does. */
export function checkStillToCome(shift: Shift, now: Date): Refusal | undefined {
  if (shift.cancelled_at || shift.status === 'cancelled') return refuse('cancelled');
  if (shift.clocked_in_at) return refuse('worked');

  return shift.starts_at <= now ? refuse('begun') : undefined;
}
