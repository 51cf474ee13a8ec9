import type { Tx } from '@/db/transact';
import { isSameValue, pick } from '@/lib/records';
import { countOf } from '@/lib/words';
import { listRevisions, type Step } from '../desk/batch';
import { impactQuestion } from '../desk/impact';
import { loadObjections } from '../desk/objections';
import { loadDetailer, placeWords } from '../details';
import { findPlacesRequest } from '../hospital/places-request';
import { PLAN_FIELDS } from '../moves/plan';
import { loadDoubts, type Revision } from './doubts';
import { hoursWords, type Preview } from './preview';
import { listSteps, type SideEffects } from './steps';

/** An edit of one shift is asked about only if it looks like a slip. It tells nothing of any doctor. */
export async function previewEdit(tx: Tx, revision: Revision, now: Date): Promise<Preview | undefined> {
  // A manager's edit may itself have made a draft for more places, at the same hours.
  const request = await findPlacesRequest(tx, revision.after);
  const ownIds = request && isSameValue(request.created_at, now) ? [request.id] : [];

  const { sentences, duplicateIds } = (await loadDoubts(tx, [revision], now, ownIds))(revision);
  if (sentences.length === 0) return undefined;

  const shift = (await loadDetailer(tx, [revision.after]))(revision.after);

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

  const detail = await loadDetailer(tx, edited);
  const objectionsTo = await loadObjections(tx, edited);
  const doubtsAbout = await loadDoubts(tx, revisions, now);

  const { notes, table, basis } = listSteps(steps, (before, after) => {
    const moved = detail(after);
    const isElsewhere = after.hospital_id !== before.hospital_id;
    const isMoved = isElsewhere || hoursWords(moved) !== hoursWords(before);

    const words = isElsewhere ? `${hoursWords(moved)} at ${placeWords(moved)}` : hoursWords(moved);

    return {
      becomes: isMoved ? words : undefined,
      notes: [
        ...doubtsAbout({ before, after }).sentences,
        ...(isMoved ? objectionsTo(after).warnings : []),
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
