import { useEffect, useEffectEvent } from 'react';
import { explainFailure } from '@/components/ui/forms/action-failure';
import { isFromOtherBuild, reloadForUpgrade } from '@/components/ui/forms/upgrade';
import { explainUnsent, isSent, isSettled } from '@/lib/shifts/take-several/explain-unsent';
import type { Outcomes } from '@/lib/shifts/take-several/outcome';
import type { Reviews } from '@/lib/shifts/take-several/review-ticks';
import { type Tick, writeWanted } from '@/lib/shifts/take-several/tick';
import type { SeveralActions } from './several-actions';
import type { Ticks } from './ticks';

const PAUSE_MS = 1500;

const UNSURE = 'No answer came. Confirm again to see which shifts are yours: it is safe to repeat.';

/** One confirmation, from the tap until the doctor has read what came of it. */
export type Taking =
  | { is: 'sent'; ticks: Tick[]; reviews: Reviews }
  | { is: 'failed'; problem: string }
  | { is: 'answered'; ticks: Tick[]; reviews: Reviews; outcomes: Outcomes };

export interface TakingState {
  actions: SeveralActions;
  list: Ticks;
  taking: Taking | null;
  changeTaking(change: (taking: Taking | null) => Taking | null): void;
}

/** Returns the function that confirms. It then keeps asking about the takes whose outcome is not known. */
export function useTaking({
  actions,
  list,
  taking,
  changeTaking,
}: TakingState): (reviews: Reviews) => Promise<void> {
  const unsettled =
    taking?.is === 'answered'
      ? writeWanted(taking.ticks.filter(({ id }) => taking.outcomes[id]?.is === 'confirming'))
      : '';

  const check = useEffectEvent(async () => {
    const reply = await actions.check(unsettled).catch((error) => {
      if (isFromOtherBuild(error)) void reloadForUpgrade('poll');
    });
    if (!reply || 'problem' in reply || taking?.is !== 'answered') return;

    const outcomes = explainUnsent(taking.ticks, taking.reviews, { ...taking.outcomes, ...reply.outcomes });

    untickSettled(list, outcomes);
    changeTaking((latest) => (latest?.is === 'answered' ? { ...latest, outcomes } : latest));
  });

  useEffect(() => {
    if (!unsettled) return;

    let isAsking = false;

    const timer = setInterval(async () => {
      if (isAsking) return;

      isAsking = true;
      await check();
      isAsking = false;
    }, PAUSE_MS);

    return () => clearInterval(timer);
  }, [unsettled]);

  return async (reviews) => {
    const { ticks } = list;
    changeTaking(() => ({ is: 'sent', ticks, reviews }));

    const reply = await actions
      .take(writeWanted(ticks.filter(({ id }) => isSent(reviews[id]))))
      .catch(async (error) => ({ problem: await explainFailure(error, UNSURE) }));
    if ('problem' in reply) return changeTaking(() => ({ is: 'failed', problem: reply.problem }));

    const outcomes = explainUnsent(ticks, reviews, reply.outcomes);

    untickSettled(list, outcomes);
    changeTaking(() => ({ is: 'answered', ticks, reviews, outcomes }));
  };
}

/** A shift stays ticked for as long as another try might get it. */
function untickSettled(list: Ticks, outcomes: Outcomes): void {
  list.untick(
    Object.keys(outcomes)
      .map(Number)
      .filter((id) => isSettled(outcomes[id])),
  );
}
