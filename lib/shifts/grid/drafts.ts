import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { pick } from '@/lib/records';
import { recordActivity, VERBS } from '../activity';
import { PLAN_FIELDS } from '../moves/plan';
import { BLANK_SLATE, createShifts, type ShiftFacts } from '../save';
import type { Shift } from '../shift';
import { pushShift } from '../synced';

/** A draft like this shift, with what the office planned and none of what has happened to it since. */
export function draftLike(shift: Shift, now: Date): ShiftFacts {
  return {
    ...BLANK_SLATE,
    ...pick(shift, [...PLAN_FIELDS, 'doctor_id', 'needs_dea', 'needs_approval']),
    wiw_id: null,
    is_published: false,
    is_shared: false,
    offered_to: null,
    // As with `bookDoctor`, the office's own choice is confirmed when it is published.
    is_preapproved: shift.doctor_id !== null,
    assigned_at: shift.doctor_id === null ? null : now,
    approved_at: null,
    cancelled_at: null,
    created_at: now,
  };
}

/** For drafts whose plans and doctors have been checked. Each is made with its doctor, and so is never open. */
export async function saveDrafts(tx: Tx, { mode, now }: Acting, facts: ShiftFacts[]): Promise<Shift[]> {
  const drafts = await createShifts(tx, facts, { now });

  for (const draft of drafts) {
    await recordActivity(tx, { shift_id: draft.id, verb: 'create', doctor_id: draft.doctor_id });
    await pushShift(tx, mode, { done: VERBS.create, before: null, after: draft });
  }

  return drafts;
}
