import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { pushesChanges } from '@/lib/company/mode';
import { isSameValue } from '@/lib/records';
import { DAY, lengthOf, MINUTE } from '@/lib/time/spans';
import type { Shift } from '../shift';
import type { MoveCode } from './refusals';

export const PLAN_FIELDS = [
  'hospital_id',
  'region_id',
  'position_id',
  'starts_at',
  'ends_at',
  'break_minutes',
  'places',
  'notes',
  'needs_dea',
] as const;

/** What a shift is, apart from who works it and how far along it is. */
export interface Plan extends Pick<Shift, Exclude<(typeof PLAN_FIELDS)[number], 'needs_dea'>> {
  /** Locum's own, which When I Work never hears of. */
  needs_dea?: boolean;
}

/** When I Work's own limit. It holds in every mode, so that going back to it loses nothing. */
export const LONGEST_NOTES = 350;
export const LONGEST_SHIFT = 7 * DAY;
export const MOST_PLACES = 100;

const REFERENCES = [
  ['hospital_id', 'hospitals'],
  ['region_id', 'regions'],
  ['position_id', 'positions'],
] as const;

/** An imported shift may break these rules already, so only what differs from `before` is held to them. */
export async function findFaultInPlan(
  db: Db,
  mode: Mode,
  plan: Plan,
  before?: Plan,
): Promise<MoveCode | undefined> {
  const fault = findFaultInTerms(mode, plan, before);
  if (fault) return fault;

  for (const [field, table] of REFERENCES) {
    const id = plan[field];
    if (id === null || id === before?.[field]) continue;

    const record = await db.selectFrom(table).select('wiw_id').where('id', '=', id).executeTakeFirst();
    if (!record) return 'unknown_record';
    if (pushesChanges(mode) && record.wiw_id === null) return 'unknown_to_wiw';
  }

  return undefined;
}

/** The checks of a plan that need no query. */
export function findFaultInTerms(mode: Mode, plan: Plan, before?: Plan): MoveCode | undefined {
  const touches = (...fields: (keyof Plan)[]): boolean =>
    fields.some((field) => !before || !isSameValue(plan[field], before[field]));

  if (touches('starts_at', 'ends_at', 'break_minutes')) {
    if (lengthOf(plan) <= 0) return 'backwards';
    if (lengthOf(plan) > LONGEST_SHIFT) return 'too_long';
    if (plan.break_minutes * MINUTE >= lengthOf(plan)) return 'break_too_long';
  }

  if (touches('notes') && plan.notes.length > LONGEST_NOTES) return 'notes_too_long';

  return pushesChanges(mode) && plan.region_id === null ? 'needs_region' : undefined;
}

/** @deprecated Use `findFaultInPlan`. */
export const faultInPlan = findFaultInPlan;
