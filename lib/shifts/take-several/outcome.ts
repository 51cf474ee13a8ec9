import type { TakeRefusal } from '../takes/refusals';
import { findLatestTake, loadTakeResult, refused, type TakeResult } from '../takes/result';
import type { TakeContext } from '../takes/roster';
import { settleTakes } from '../takes/settle';

/** What the doctor is told of one of several takes. */
export type Outcome =
  { is: 'taken' } | { is: 'confirming' } | { is: 'refused'; reason: string; mayRetry: boolean };

/** By the id of the shift that was ticked. */
export type Outcomes = Record<number, Outcome>;

/** These say nothing against the shift or the doctor. */
const PASSING: TakeRefusal[] = ['wiw_unreachable', 'interrupted', 'busy'];

export function describeOutcome(result: TakeResult): Outcome {
  if (result.outcome !== 'refused') return { is: result.outcome };

  return { is: 'refused', reason: result.message, mayRetry: PASSING.includes(result.code) };
}

/** What has become of this doctor's own takes of these shifts, for a screen that says "confirming". */
export async function checkOutcomes(
  context: TakeContext,
  doctorId: number,
  shiftIds: number[],
): Promise<Outcomes> {
  const { db } = context;
  const outcomes: Outcomes = {};

  for (const shiftId of shiftIds) {
    if (await findLatestTake(db, doctorId, shiftId)) await settleTakes(context, { shiftId });

    const take = await findLatestTake(db, doctorId, shiftId);
    outcomes[shiftId] = describeOutcome(take ? await loadTakeResult(db, take) : refused('interrupted'));
  }

  return outcomes;
}
