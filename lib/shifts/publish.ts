import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Refusal } from '@/lib/refusal';
import { checkAssignedDoctor, refusalFrom } from './booking/assigned';
import { lockAssignedDoctor } from './booking/lock';
import type { Finding } from './booking/rule';
import type { MoveResult, Target } from './moves/move';
import { move } from './moves/move';
import { type MoveCode, refuse } from './moves/refusals';
import type { ShiftFacts } from './save';
import type { Shift } from './shift';

/** Puts a draft on offer, or on its doctor's schedule. If the office chose that doctor, it is thereby confirmed. */
export async function publishShift(tx: Tx, acting: Acting, target: Target): Promise<MoveResult> {
  await lockAssignedDoctor(tx, target.id);

  return move(tx, acting, target, {
    verb: 'publish',
    decide: async (shift) => decidePublishing(shift, await checkAssignedDoctor(tx, shift), acting.now),
  });
}

/** `findings` are against its doctor. A draft binds nobody, so they may have taken something else since. */
export function decidePublishing(
  shift: Shift,
  findings: Finding[],
  now: Date,
): Partial<ShiftFacts> | Refusal<MoveCode> {
  if (shift.is_published) return refuse('already_published');

  const approval = shift.is_preapproved && { approved_at: now, is_preapproved: false };

  return refusalFrom(findings) ?? { is_published: true, ...approval };
}
