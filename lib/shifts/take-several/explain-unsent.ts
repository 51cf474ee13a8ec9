// Shared with the browser, so it imports no library.
import type { Outcome, Outcomes } from './outcome';
import type { Review, Reviews } from './review-ticks';
import type { Tick } from './tick';

const FREED = 'It no longer clashes, since you did not get the shift that it overlaps. You can take it now.';

/** Those of an earlier try are sent again, which only asks what became of them. */
export function isSent(review: Review | undefined): boolean {
  return review?.is === 'ready' || review?.is === 'theirs' || review?.is === 'confirming';
}

/** Adds outcomes for the ticks that were left out, given what has become of those that were sent. */
export function explainUnsent(ticks: Tick[], reviews: Reviews, outcomes: Outcomes): Outcomes {
  const sent = ticks.filter(({ id }) => isSent(reviews[id]));

  function explain(tick: Tick): Outcome {
    const review = reviews[tick.id];
    if (review?.is !== 'left_out') return refusal('It changed after you ticked it.', false);
    if (!review.overlapsTick) return refusal(review.reason, false);

    const rivals = sent.filter((other) => overlap(tick, other));
    const taken = rivals.find(({ id }) => outcomes[id]?.is === 'taken');
    const rival = taken ?? rivals.find(({ id }) => !isSettled(outcomes[id]));

    return refusal(rival ? `It overlaps ${rival.when} at ${rival.hospital}.` : FREED, !taken);
  }

  const unsent = ticks.filter((tick) => !sent.includes(tick));

  return { ...outcomes, ...Object.fromEntries(unsent.map((tick) => [tick.id, explain(tick)])) };
}

/** Neither waiting nor another try would change it. */
export function isSettled(outcome: Outcome | undefined): boolean {
  return outcome?.is === 'taken' || (outcome?.is === 'refused' && !outcome.mayRetry);
}

function overlap(a: Tick, b: Tick): boolean {
  return a.startsAt < b.startsAt + b.length && b.startsAt < a.startsAt + a.length;
}

function refusal(reason: string, mayRetry: boolean): Outcome {
  return { is: 'refused', reason, mayRetry };
}
