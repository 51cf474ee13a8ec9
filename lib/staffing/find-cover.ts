import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { lockAssignedDoctor } from '@/lib/shifts/booking/lock';
import { recordCallOff } from '@/lib/shifts/cover/call-offs';
import { move, NO_DOCTOR, type Target } from '@/lib/shifts/moves/move';
import { type MoveCode, refuse } from '@/lib/shifts/moves/refusals';
import { lockShift } from '@/lib/shifts/save';
import type { Shift } from '@/lib/shifts/shift';
import { dateWords } from '@/lib/time/words';
import { type Candidate, listCandidates } from './candidates';
import { isFit, type Sending } from './standing';

export interface CoverCall extends Sending {
  /** Why its doctor is off. An open shift needs none. Only the office ever reads it. */
  reason: string;
  /** The ids of the doctors to ask, or all who fit. */
  ask: number[] | 'all';
}

export interface CoverResult {
  shift: Shift;
  asked: Candidate[];
  /** Those who were wanted and whom no notice reaches, for the office to call. */
  unreached: Candidate[];
  /** Those who were chosen and can no longer take it. */
  unfit: Candidate[];
}

/**
 * Takes a shift's doctor off it, if it has one, and asks others to take it. The first to do so has it, even after its
 * start. A doctor is asked once for as long as it stays open on the same terms.
 */
export async function findCover(
  tx: Tx,
  acting: Acting,
  target: Target,
  { reason, ask, canSend }: CoverCall,
): Promise<CoverResult | Refusal<MoveCode>> {
  await lockAssignedDoctor(tx, target.id);

  const before = await lockShift(tx, target.id);
  if (!before) return refuse('gone');

  const isCallOff = before.doctor_id !== null;
  const earlier = isCallOff ? [] : before.cover_asked_ids;

  const wanted = (await listCandidates(tx, acting, before, { canSend })).filter(
    (candidate) =>
      !earlier.includes(candidate.id) && (ask === 'all' ? isFit(candidate) : ask.includes(candidate.id)),
  );
  const able = wanted.filter((candidate) => candidate.canTake);
  const asked = able.filter((candidate) => candidate.isReached);

  const shift = await move(tx, acting, target, {
    verb: isCallOff ? 'call_off' : 'ask_cover',
    reason: reason.trim(),

    decide(shift) {
      if (!shift.is_published) return 'not_published';
      if (shift.ends_at <= acting.now) return 'over';
      if (shift.clocked_in_at) return 'worked';
      if (isCallOff && !reason.trim()) return 'needs_reason';

      const isNewCall = isCallOff || asked.length > 0 || !shift.cover_asked_at;

      return {
        ...NO_DOCTOR,
        manual_status: null,
        needs_approval: false,
        cover_asked_at: isNewCall ? acting.now : shift.cover_asked_at,
        cover_asked_ids: [...earlier, ...asked.map(({ id }) => id)],
      };
    },
  });
  if (isRefusal(shift)) return shift;

  if (before.doctor_id !== null) await recordCallOff(tx, before.doctor_id, before, reason.trim());

  await notifyPeople(
    tx,
    asked.map(
      ({ id }): Notice => ({
        kind: 'cover-asked',
        to: { doctor: id },
        about: { shiftId: shift.id },
        hint: dateWords(shift.starts_on),
        expiresAt: shift.ends_at,
        isUrgent: true,
      }),
    ),
  );

  return {
    shift,
    asked,
    unreached: able.filter((candidate) => !candidate.isReached),
    unfit: wanted.filter((candidate) => !candidate.canTake),
  };
}
