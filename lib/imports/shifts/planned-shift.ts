import { isSameValue, pick } from '@/lib/records';
import { DRAFT } from '@/lib/shifts/create';
import { PLAN_FIELDS, type Plan } from '@/lib/shifts/moves/plan';
import type { Shift } from '@/lib/shifts/shift';
import { dayAt } from '@/lib/time/zones';
import type { ShiftRow } from './fields';

export const TERMS = [...PLAN_FIELDS, 'doctor_id'] as const;

/** All that a row can say of a shift. */
export type Terms = Required<Plan> & Pick<Shift, 'doctor_id'>;

/** A row with no id. */
export interface Addition {
  row: ShiftRow;
  /** A doctor has one of its places, and the rest are open. */
  shift: Shift;
  /** The drafts that it makes, for what is not there already. */
  drafts: Terms[];
  /** The doctors who have its openings by now. */
  filledBy?: string[];
  /** What the whole file lists in its slot, with what is there already. */
  listed?: { listed_openings: number; listed_places: number };
}

/** A row with Locum's id. */
export interface Update {
  row: ShiftRow;
  before: Shift;
  shift: Shift;
  /** A digest of each cell that changes it. */
  edits: string[];
}

/** A draft as the booking rules would see it, before there is one. */
export function buildUnsavedDraft(terms: Terms, zone: string, now: Date): Shift {
  return {
    ...DRAFT,
    ...terms,
    id: 0,
    status: 'new',
    shift_version: 2,
    starts_on: dayAt(terms.starts_at, zone),
    created_at: now,
    revision: 0,
    revised_at: now,
  };
}

export function differs(before: Terms, after: Terms, terms: readonly (keyof Terms)[] = TERMS): boolean {
  return !isSameValue(pick(before, terms), pick(after, terms));
}
