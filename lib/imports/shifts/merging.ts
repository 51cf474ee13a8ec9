// When I Work may fold a reopened shift into an open one like it. A later push then misses its shift, or changes both.
import type { Db } from '@/db/client';
import { type Mode, pushesChanges } from '@/lib/company/mode';
import { paced } from '@/lib/pace';
import { hasOpenTwin } from '@/lib/shifts/grid/must-be-remade';
import { PLAN_FIELDS } from '@/lib/shifts/moves/plan';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { type Addition, differs, type Terms, type Update } from './planned-shift';
import { findDoctorField } from './read-cells';

const WOULD_BE_MERGED =
  'When I Work would merge it with an open shift like it. Change it first, and take its doctor off afterwards.';

const SENT_FIELDS = PLAN_FIELDS.filter((field) => field !== 'needs_dea');

/** Makes wrong each row that reopens and changes a shift whose like is open, or will be by this file. */
export async function rejectMerging(
  db: Db,
  mode: Mode,
  updates: Update[],
  additions: Addition[],
): Promise<void> {
  const reopened = updates.filter(({ before, shift }) => isReopenedAndChanged(mode, before, shift));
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

/** The same question about one change that is to be made now. */
export async function wouldBeMerged(db: Db, mode: Mode, before: Shift, terms: Terms): Promise<boolean> {
  return isReopenedAndChanged(mode, before, terms) && hasOpenTwin(db, before);
}

/** Shifts that stay open are changed before another can be folded into them. No booking rule depends on their turn. */
export function putOpenFirst<T>(changes: T[], listSides: (change: T) => Terms[]): T[] {
  const staysOpen = (change: T): boolean => listSides(change).every(({ doctor_id }) => doctor_id === null);

  return [...changes.filter(staysOpen), ...changes.filter((change) => !staysOpen(change))];
}

function isReopenedAndChanged(mode: Mode, before: Shift, terms: Terms): boolean {
  const isReopened = before.doctor_id !== null && terms.doctor_id === null;

  return pushesChanges(mode) && isReopened && differs(before, terms, SENT_FIELDS);
}
