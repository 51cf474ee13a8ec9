import { anyOf, insertMany, updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { followShifts } from '@/lib/doctor-requests/close/follow-shifts';
import { pick } from '@/lib/records';
import { noteShiftChanges } from '@/lib/saved-searches/note-changes';
import { type Derived, loadDeriver } from './derive';
import { tellDoctors } from './news/tell';
import { tellWatchers } from './news/tell-watchers';
import { isHeld, type Shift, termsOf } from './shift';

// Every write that bears on a shift's status or its doctor comes through here, so that the status cannot be left behind,
// the doctor hears of the change and its requests follow, whoever made it. recalculate.ts writes only the derived
// columns. The link to an outside system (`wiw_id`, `missing_since`) and the calendar's `revision` are also written
// directly.

export type ShiftFacts = Omit<Shift, 'id' | 'revision' | 'revised_at' | keyof Derived>;

/** The facts that a shift starts out without. */
export const INITIAL_FACTS = {
  clocked_in_at: null,
  clocked_out_at: null,
  manual_status: null,
  missing_since: null,
  changed_at: null,
  former_doctor_id: null,
  refused_to: [] as number[],
  needs_dea: false,
  series_id: null as string | null,
  requested_by: null as number | null,
  cover_asked_at: null as Date | null,
  cover_asked_ids: [] as number[],
  is_preapproved: false,
  may_give_back: false,
};

/** Those of them that Locum alone knows, and that a place keeps when it becomes a shift of its own. */
export const INHERITED_BY_PLACES = [
  'needs_dea',
  'series_id',
  'requested_by',
  'cover_asked_at',
  'cover_asked_ids',
] as const;

export interface Edit {
  /** As the caller locked it. */
  before: Shift;
  change: Partial<ShiftFacts>;
}

interface SaveOptions {
  now: Date;
  /** Its doctors are not notified, as for an import or a doctor's own release. Nor is a new shift news to anyone. */
  isQuiet?: boolean;
}

/** Returns the new shifts. */
export async function createShifts(
  tx: Tx,
  facts: ShiftFacts[],
  { now, isQuiet }: SaveOptions,
): Promise<Shift[]> {
  if (facts.length === 0) return [];

  const derive = await loadDeriver(tx, facts, now);
  const rows = facts.map((shift) => ({ ...shift, ...derive(shift) }));

  const ids = await insertMany(tx, 'shifts', rows);
  const shifts = rows.map((row, index) => ({ ...row, id: ids[index] ?? 0, revision: 0, revised_at: now }));

  const revisions = shifts.map((after) => ({ after }));

  if (!isQuiet) await tellDoctors(tx, revisions, now);
  await tellWatchers(tx, revisions, now);
  await followShifts(tx, revisions, now);
  if (!isQuiet) await noteShiftChanges(tx, revisions, now);

  return shifts;
}

/** Returns the shifts as they are afterwards. */
export async function saveShifts(tx: Tx, edits: Edit[], { now, isQuiet }: SaveOptions): Promise<Shift[]> {
  if (edits.length === 0) return [];

  const drafts = edits.map(({ before, change }) => ({
    before,
    after: withConsequences(before, withAsksForgotten(before, withRefusalsLifted(before, change)), now),
  }));
  const derive = await loadDeriver(
    tx,
    drafts.map(({ after }) => after),
    now,
  );
  const revisions = drafts.map(({ before, after }) => ({ before, after: { ...after, ...derive(after) } }));

  // Setting a unique column, even to what it is, locks out rows that refer to the shift, and can deadlock with notices.
  const columns = listChangedColumns(revisions);

  await updateMany(
    tx,
    'shifts',
    revisions.map(({ after }) => pick(after, ['id', 'status', ...columns])),
  );
  if (!isQuiet) await tellDoctors(tx, revisions, now);
  await tellWatchers(tx, revisions, now);
  await followShifts(tx, revisions, now);
  await noteShiftChanges(tx, revisions, now);

  return revisions.map(({ after }) => after);
}

export async function lockShift(tx: Tx, id: number): Promise<Shift | undefined> {
  return (await lockShifts(tx, [id]))[0];
}

export function lockShifts(tx: Tx, ids: number[]): Promise<Shift[]> {
  return tx
    .selectFrom('shifts')
    .selectAll()
    .where('id', '=', anyOf(ids))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
}

function listChangedColumns(revisions: { before: Shift; after: Shift }[]): (keyof Shift)[] {
  const columns = Object.keys(revisions[0]?.after ?? {}) as (keyof Shift)[];

  return columns.filter((column) => revisions.some(({ before, after }) => before[column] !== after[column]));
}

/** What a doctor's schedule shows of a change: that their shift has moved, or that it is no longer theirs. */
function withConsequences(before: Shift, change: Partial<ShiftFacts>, now: Date): Shift {
  const after = { ...before, ...change };
  const isComing = isHeld(before) && before.ends_at > now;

  if (after.doctor_id === before.doctor_id) {
    return isComing && termsOf(after) !== termsOf(before) ? { ...after, changed_at: now } : after;
  }

  const former = isComing ? before.doctor_id : before.former_doctor_id;
  const former_doctor_id = former === after.doctor_id ? null : former;

  return {
    ...before,
    changed_at: null,
    former_doctor_id,
    clocked_in_at: null,
    clocked_out_at: null,
    is_preapproved: false,
    may_give_back: false,
    ...change,
  };
}

/** A refusal applies only while the shift is open on the same terms. */
function withRefusalsLifted(before: Shift, change: Partial<ShiftFacts>): Partial<ShiftFacts> {
  if (before.refused_to.length === 0) return change;

  const after = { ...before, ...change };

  return after.doctor_id === null && termsOf(after) === termsOf(before)
    ? change
    : { ...change, refused_to: [] };
}

/** Once the office's calls for cover are out of date, the same doctors can be asked again. */
function withAsksForgotten(before: Shift, change: Partial<ShiftFacts>): Partial<ShiftFacts> {
  if (before.cover_asked_ids.length === 0) return change;

  const after = { ...before, ...change };
  const isReopened = before.doctor_id !== null && after.doctor_id === null;

  return isReopened || termsOf(after) !== termsOf(before) ? { cover_asked_ids: [], ...change } : change;
}

/** @deprecated Use `INITIAL_FACTS`. */
export const BLANK_SLATE = INITIAL_FACTS;
