import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { notifyPeople } from '@/lib/notices/notify';
import { overlaps } from '@/lib/time/spans';
import { recordActivity, VERBS } from './activity';
import { lockShifts, saveShifts } from './save';
import type { Shift } from './shift';
import { pushShift } from './synced';

interface Options {
  /** The offer or swap that this carries out. */
  requestId: number;
  /** Otherwise each shift is as confirmed as it was. */
  isApproved: boolean;
}

/** Moves one shift, or the two of a swap, between doctors. The caller has locked them and asked the booking rules. */
export async function handOverShifts(
  tx: Tx,
  acting: Acting,
  moves: { shiftId: number; doctorId: number }[],
  { requestId, isApproved }: Options,
): Promise<void> {
  const { now } = acting;
  const before = await lockShifts(
    tx,
    moves.map(({ shiftId }) => shiftId),
  );

  const edits = before.map((shift) => ({
    before: shift,
    change: {
      doctor_id: moves.find(({ shiftId }) => shiftId === shift.id)?.doctorId,
      assigned_at: now,
      approved_at: isApproved || shift.approved_at ? now : null,
      former_doctor_id: null,
    },
  }));

  // To the doctor who asked for it, losing the shift is no cancellation. The request's own notice tells them.
  const after = await saveShifts(tx, edits, { now, isQuiet: true });

  for (const { id, doctor_id } of after)
    await recordActivity(tx, { shift_id: id, verb: 'hand_over', doctor_id });

  await notifyPeople(
    tx,
    moves.map(({ shiftId, doctorId }) => ({ kind: 'taken', to: { doctor: doctorId }, about: { shiftId } })),
  );
  await pushHandover(tx, acting, requestId, before, after);
}

/** The pushes of a swap go strictly in turn, so that one which is parked holds up the rest. */
async function pushHandover(
  tx: Tx,
  { mode }: Acting,
  requestId: number,
  before: Shift[],
  after: Shift[],
): Promise<void> {
  const [[firstWas, secondWas], [first, second]] = [before, after];
  if (!firstWas || !first) return;

  if (!secondWas || !second)
    return pushShift(tx, mode, { done: VERBS.hand_over, before: firstWas, after: first, requestId });

  const [ofFirst, ofSecond] = [second.id, first.id].map((swappedFor) => ({ requestId, swappedFor }));

  // The other system may refuse to double-book a doctor, even for a moment. A draft is in nobody's way.
  const setAside = overlaps(first, second) ? { ...secondWas, is_published: false } : secondWas;

  await pushShift(tx, mode, {
    done: 'Set aside for a swap',
    before: secondWas,
    after: setAside,
    ...ofSecond,
  });
  await pushShift(tx, mode, { done: 'First half of a swap', before: firstWas, after: first, ...ofFirst });
  await pushShift(tx, mode, { done: 'Second half of a swap', before: setAside, after: second, ...ofSecond });
}
