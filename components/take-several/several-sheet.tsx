import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { fetchJson } from '@/components/shell/cache/queries';
import { Sheet } from '@/components/ui/sheets/sheet';
import type { Reviews } from '@/lib/shifts/take-several/review-ticks';
import { writeWanted } from '@/lib/shifts/take-several/tick';
import { OutcomeList, summarizeOutcomes } from './outcome-list';
import { ReviewForm } from './review-form';
import { type TakingState, useTaking } from './use-taking';

interface Props extends TakingState {
  isAsking: boolean;
  onClose(): void;
}

/** It is there from the first tick, unseen, so that it opens at once with its verdicts. */
export function SeveralSheet({ isAsking, onClose, ...state }: Props): ReactNode {
  const { list, taking, changeTaking } = state;
  const confirm = useTaking(state);

  const wanted = writeWanted(list.ticks);
  const review = useQuery({
    queryKey: ['offers', 'ticked', wanted],
    queryFn: ({ signal }) => fetchJson<Reviews>(`/api/shifts/ticked?shifts=${wanted}`, signal),
    enabled: wanted !== '' && taking?.is !== 'sent',
    placeholderData: keepPreviousData,
    staleTime: 2000,
    refetchInterval: isAsking ? 5000 : 30_000,
    retry: 1,
  });

  // An answer opens it again, if it was closed while the doctor waited.
  const isOpen = isAsking || (taking !== null && taking.is !== 'sent');

  // They may have taken one on its own page since.
  const theirs = list.ticks.filter(({ id }) => review.data?.[id]?.is === 'theirs').map(({ id }) => id);
  const hasStaleTicks = !isOpen && !taking && !review.isPlaceholderData && theirs.length > 0;
  const untickTheirs = useEffectEvent(() => list.untick(theirs));
  useEffect(() => {
    if (hasStaleTicks) untickTheirs();
  }, [hasStaleTicks]);

  function close(): void {
    changeTaking((latest) => (latest?.is === 'sent' ? latest : null));
    onClose();
  }

  return (
    <Sheet
      title={taking?.is === 'answered' ? summarizeOutcomes(taking.outcomes) : 'Take these shifts?'}
      isOpen={isOpen}
      onClose={close}
    >
      {taking?.is === 'answered' ? (
        <OutcomeList ticks={taking.ticks} outcomes={taking.outcomes} onDone={close} />
      ) : (
        <ReviewForm list={list} review={review} taking={taking} onConfirm={confirm} />
      )}
    </Sheet>
  );
}
