import type { Tx } from '@/db/transact';
import { pick } from '@/lib/records';
import { countOf } from '@/lib/words';
import { listRevisions, type Step } from '../desk/batch';
import { impactQuestion } from '../desk/impact';
import { detailerFor, shiftWords } from '../details';
import { PLAN_FIELDS } from '../moves/plan';
import { loadBookingWarnings } from './booking-warnings';
import { loadDoubts, type Revision } from './doubts';
import { hoursWords, type Preview } from './preview';
import { listSteps, type SideEffects } from './steps';

/** An edit of one shift is asked about only if it looks like a slip. It tells nothing of any doctor. */
export async function previewEdit(tx: Tx, revision: Revision, now: Date): Promise<Preview | undefined> {
  const { sentences, duplicateIds } = (await loadDoubts(tx, [revision], now))(revision);
  if (sentences.length === 0) return undefined;

  const shift = (await detailerFor(tx, [revision.after]))(revision.after);

  return {
    question: `Save this shift as ${hoursWords(shift)}?`,
    notes: sentences,
    answer: 'Save it anyway',
    basis: [pick(shift, PLAN_FIELDS), duplicateIds],
  };
}

/** For the office. Undefined if every shift was left out. */
export async function previewSeriesEdit(
  tx: Tx,
  steps: Step[],
  sideEffects: SideEffects,
  now: Date,
): Promise<Preview | undefined> {
  const revisions = listRevisions(steps);
  if (revisions.length === 0) return undefined;

  const originals = revisions.map(({ before }) => before);
  const edited = revisions.map(({ after }) => after);

  const detail = await detailerFor(tx, edited);
  const warningsAbout = await loadBookingWarnings(tx, edited);
  const doubtsAbout = await loadDoubts(tx, revisions, now);

  const { notes, table, basis } = listSteps(steps, (before, after) => {
    const words = shiftWords(detail(after));
    const isMoved = words !== shiftWords(before);

    return {
      becomes: isMoved ? words : undefined,
      notes: [
        ...doubtsAbout({ before, after }).sentences,
        ...(isMoved ? warningsAbout(after) : []),
        sideEffects(before.id),
      ],
    };
  });

  return {
    question: impactQuestion('Change', originals),
    notes,
    table,
    answer: `Change ${countOf(edited.length, 'shift')}`,
    basis: [basis, edited.map((shift) => pick(shift, PLAN_FIELDS))],
  };
}
