import { pushesChanges } from '@/lib/company/mode';
import type { ImportContext, PlannedRow } from '@/lib/imports/kind';
import { pick } from '@/lib/records';
import { stampShift } from '@/lib/shifts/moves/move';
import { countOf, listWords } from '@/lib/words';
import type { ShiftRow } from '../fields';
import { type Addition, differs, TERMS, type Update } from '../planned-shift';
import type { Lookups } from '../read/lookups';
import { findClockChange, hoursWords, listChanges, listDetails, typedWords } from './words';

export function describeRow(
  row: ShiftRow,
  planned: Addition | Update | undefined,
  lookups: Lookups,
): PlannedRow {
  if (!planned) {
    if (!row.isWrong) row.warn('Its status says that it is cancelled, so it is left out.');

    return { row, outcome: 'unchanged', words: typedWords(row) };
  }

  // A cell that could not be read would show as a change to nothing.
  const shift = row.isWrong && 'before' in planned ? planned.before : planned.shift;
  const filled =
    'drafts' in planned && planned.filledBy?.length ? [`filled by ${listWords(planned.filledBy)}`] : [];
  const described = {
    row,
    words: hoursWords(shift, lookups),
    details: [...listDetails(shift, lookups), ...filled],
  };

  const isSaved = 'before' in planned ? differs(planned.before, shift) : planned.drafts.length > 0;
  if (!isSaved) return { ...described, outcome: 'unchanged' };

  const clockChange = findClockChange(shift, lookups);
  if (clockChange) row.warn(clockChange);

  if ('drafts' in planned) return { ...described, outcome: 'new', basis: planned.drafts };

  const { before } = planned;

  return {
    ...described,
    outcome: 'changed',
    changes: listChanges(before, shift, lookups),
    basis: [before.id, stampShift(before), pick(shift, TERMS)],
  };
}

export function listNotes(
  { manager, mode }: ImportContext,
  additions: Addition[],
  changes: Update[],
): string[] {
  const isAdding = additions.some(({ drafts }) => drafts.length > 0);
  const published = changes.filter(({ before }) => before.is_published).length;
  const unplaced = additions.filter(({ shift, drafts }) => drafts.length > 0 && !shift.position_id).length;

  return [
    isAdding &&
      (manager
        ? 'They go to the office as requests. No doctor sees them until it publishes them.'
        : 'New shifts arrive as drafts. No doctor sees them until you publish them.'),
    unplaced > 0 &&
      `${countOf(unplaced, 'new row has', 'new rows have')} no position, so a doctor with any position can be booked.`,
    published > 0 &&
      `It changes ${countOf(published, 'published shift')} at once, and tells the doctors concerned.`,
    !manager &&
      pushesChanges(mode) &&
      (isAdding || changes.length > 0) &&
      'When I Work is sent them one by one afterwards, which takes a while for many.',
  ].filter((note) => typeof note === 'string');
}
