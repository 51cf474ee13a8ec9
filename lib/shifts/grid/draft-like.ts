import { pick } from '@/lib/records';
import { bookedOnDraft } from '../book-doctor';
import { PLAN_FIELDS, type Plan } from '../moves/plan';
import type { ShiftFacts } from '../save';
import type { Shift } from '../shift';

/** What the office planned for this shift, its doctor included, and none of what has happened to it since. */
export function draftLike(shift: Shift, now: Date): Plan & Partial<ShiftFacts> {
  return {
    ...pick(shift, [...PLAN_FIELDS, 'needs_approval']),
    ...(shift.doctor_id !== null && bookedOnDraft(shift.doctor_id, now)),
  };
}
