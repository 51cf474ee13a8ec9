// When I Work may fold a reopened shift into an open one like it. A later push then misses its shift, or changes both.
import type { Db } from '@/db/client';
import { type Mode, pushesChanges } from '@/lib/company/mode';
import { paced } from '@/lib/pace';
import { hasOpenTwin } from '@/lib/shifts/grid/drop/must-be-remade';
import { PLAN_FIELDS } from '@/lib/shifts/moves/plan';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { listShiftPushes } from '@/lib/shifts/synced';
import { type Addition, differs, type Terms, type Update } from '../planned-shift';
import { findDoctorField } from '../read/read-cells';

const WOULD_BE_MERGED =
  'When I Work would merge it with an open shift like it. Change it first, and take its doctor off afterwards.';

const SENT_FIELDS = PLAN_FIELDS.filter((field) => field !== 'needs_dea');

/** Makes wrong each row that reopens a shift in a way that such a merge would spoil. */
export async function rejectMerging(
  db: Db,
  mode: Mode,
  updates: Update[],
  additions: Addition[],
): Promise<void> {
  if (!pushesChanges(mode)) return;

  await rejectChangedToo(db, updates, additions);
  await rejectBeforeFilling(updates);
}

/** The shift is changed as well, and a shift like it is open or will be by this file. */
async function rejectChangedToo(db: Db, updates: Update[], additions: Addition[]): Promise<void> {
  const reopened = updates.filter(({ before, shift }) => isReopenedAndChanged(before, shift));
  if (reopened.length === 0) return;

  const opened = new Map<string, number>();

  for await (const { shift } of paced([...updates, ...additions])) {
    const terms = termsOf(shift);

    if (shift.doctor_id === null || shift.places > 1) opened.set(terms, (opened.get(terms) ?? 0) + 1);
  }

  for (const { row, before, shift } of reopened) {
    const itself = termsOf(shift) === termsOf(before) ? 1 : 0;

    if ((opened.get(termsOf(before)) ?? 0) > itself || (await hasOpenTwin(db, before)))
      row.reject(findDoctorField(row), WOULD_BE_MERGED);
  }
}

/** A shift like it is open, and a later row puts a doctor on that one. */
async function rejectBeforeFilling(updates: Update[]): Promise<void> {
  const filledBelow = new Map<string, Update>();

  for await (const update of paced(updates.toReversed())) {
    const { row, before, shift } = update;
    if (row.isWrong || before.doctor_id === shift.doctor_id) continue;

    if (before.doctor_id === null)
      filledBelow.set(termsOf(before), filledBelow.get(termsOf(before)) ?? update);

    const other = shift.doctor_id === null && filledBelow.get(termsOf(before));
    if (other)
      row.reject(
        findDoctorField(row),
        `When I Work would merge it with the open shift in ${other.row.words}. Put this row below that one.`,
      );
  }
}

/** Whether a merge would spoil one change that is made now. The shift's reopening may also be still on its way. */
export async function wouldBeMerged(db: Db, mode: Mode, before: Shift, terms: Terms): Promise<boolean> {
  if (!pushesChanges(mode)) return false;

  const isAtRisk =
    before.doctor_id === null
      ? (await listShiftPushes(db, [before.id])).some(({ was }) => was?.doctor_id)
      : isReopenedAndChanged(before, terms);

  return isAtRisk && hasOpenTwin(db, before);
}

/** Shifts that stay open are changed before another can be folded into them. No booking rule depends on their order. */
export function putOpenFirst<T>(changes: T[], listSides: (change: T) => Terms[]): T[] {
  const staysOpen = (change: T): boolean => listSides(change).every(({ doctor_id }) => doctor_id === null);

  return [...changes.filter(staysOpen), ...changes.filter((change) => !staysOpen(change))];
}

function isReopenedAndChanged(before: Shift, terms: Terms): boolean {
  const isReopened = before.doctor_id !== null && terms.doctor_id === null;

  return isReopened && differs(before, terms, SENT_FIELDS);
}
