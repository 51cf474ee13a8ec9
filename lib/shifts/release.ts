import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getCompany } from '@/lib/company/company';
import { isRefusal } from '@/lib/refusal';
import { after, before, HOUR } from '@/lib/time/spans';
import { type MoveResult, move, NO_DOCTOR } from './moves/move';
import { acknowledgeRelease } from './news/tell';
import { isHeldBy, type Shift } from './shift';
import { PENDING_FOR } from './status';

/** How a doctor may give a shift back, and until when. */
export interface WayBack {
  by: 'undo' | 'release';
  until: Date;
}

/** A doctor gives a shift back, and it is open again. */
export async function releaseShift(
  tx: Tx,
  acting: Acting,
  doctor: { id: number },
  shiftId: number,
): Promise<MoveResult> {
  const result = await move(
    tx,
    acting,
    { id: shiftId },
    {
      verb: 'release',
      isQuiet: true,

      async decide(shift) {
        if (!isHeldBy(shift, doctor)) return 'not_yours';

        return (await findWayBack(tx, shift, acting.now))
          ? { ...NO_DOCTOR, former_doctor_id: null }
          : 'too_late';
      },
    },
  );

  if (!isRefusal(result)) await acknowledgeRelease(tx, doctor.id, result);

  return result;
}

/**
 * Their own take can be undone while it is pending, however near the shift is. After that they owe notice, unless its
 * hospital has changed it.
 */
export async function findWayBack(db: Db, shift: Shift, now: Date): Promise<WayBack | undefined> {
  if (shift.starts_at <= now || shift.clocked_in_at) return undefined;

  const latest = await db
    .selectFrom('shift_activity')
    .select(['verb', 'doctor_id', 'created_at'])
    .where('shift_id', '=', shift.id)
    .where('verb', 'in', ['take', 'assign', 'hand_over'])
    .orderBy('id', 'desc')
    .executeTakeFirst();

  const isOwnTake = latest?.verb === 'take' && latest.doctor_id === shift.doctor_id;
  const undoUntil = isOwnTake && shift.assigned_at && after(shift.assigned_at, PENDING_FOR);
  if (undoUntil && undoUntil > now) return { by: 'undo', until: undoUntil };

  if (shift.may_give_back) return { by: 'release', until: shift.starts_at };

  const until = before(shift.starts_at, (await getCompany(db)).release_notice_hours * HOUR);
  return until > now ? { by: 'release', until } : undefined;
}
