import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { SheetFooter } from '@/components/ui/sheets/sheet-footer';
import { Spinner } from '@/components/ui/spinner';
import { useOnline } from '@/components/ui/use-online';
import { isSent } from '@/lib/shifts/take-several/explain-unsent';
import type { Reviews } from '@/lib/shifts/take-several/review-ticks';
import { sumLengths, type Tick } from '@/lib/shifts/take-several/tick';
import { lengthWords } from '@/lib/time/clock-words';
import { countOf } from '@/lib/words';
import { ReviewRow } from './review-row';
import type { Ticks } from './ticks';
import type { Taking } from './use-taking';

interface Props {
  list: Ticks;
  review: UseQueryResult<Reviews>;
  taking: Exclude<Taking, { is: 'answered' }> | null;
  onConfirm(reviews: Reviews): void;
}

export function ReviewForm({ list, review, taking, onConfirm }: Props): ReactNode {
  // A shift that is unticked here keeps its row, so that it can be ticked again.
  const [rows] = useState(list.ticks);
  const isOnline = useOnline();

  const isBusy = taking?.is === 'sent';
  const reviews = isBusy ? taking.reviews : review.data;
  const isChecked = reviews !== undefined && !review.isPlaceholderData;
  const sent = list.ticks.filter(({ id }) => isSent(reviews?.[id]));

  return (
    <>
      <fieldset disabled={isBusy} className="min-w-0">
        <ul className="divide-y divide-line">
          {rows.map((row) => {
            const tick = list.ticks.find(({ id }) => id === row.id);

            return (
              <ReviewRow
                key={row.id}
                shift={tick ?? row}
                review={tick && reviews?.[row.id]}
                onAccept={list.tick}
              />
            );
          })}
        </ul>
      </fieldset>

      <SheetFooter>
        {taking?.is === 'failed' && <Notice tone="danger">{taking.problem}</Notice>}
        {!isOnline && <Notice tone="neutral">Taking shifts needs a signal. Your ticks are kept.</Notice>}
        {isOnline && review.isError && !reviews && (
          <Notice tone="danger">These shifts could not be checked. We will keep trying.</Notice>
        )}

        <p role="status" className="border-line border-t pt-2 text-center text-muted text-sm">
          {isChecked || list.ticks.length === 0
            ? summarize(list.ticks, sent, reviews)
            : 'Checking these shifts…'}
        </p>

        <Button
          size="large"
          disabled={isBusy || !isOnline || !isChecked || sent.length === 0}
          onClick={() => reviews && onConfirm(reviews)}
        >
          {isBusy && <Spinner />}
          {isBusy ? `Taking ${countOf(sent.length, 'shift')}…` : 'Confirm'}
        </Button>
      </SheetFooter>
    </>
  );
}

/** It counts the warnings too, since some may be scrolled out of sight. */
function summarize(ticks: Tick[], sent: Tick[], reviews: Reviews = {}): string {
  if (sent.length === 0) return ticks.length === 0 ? 'Nothing is ticked.' : 'Nothing here can be taken.';

  const warned = sent
    .map(({ id }) => reviews[id])
    .filter((review) => review?.is === 'ready' && review.warnings[0]);

  const parts = [
    `${countOf(sent.length, 'shift')}, ${lengthWords(sumLengths(sent))}`,
    warned.length > 0 && `${warned.length} with a warning`,
    sent.length < ticks.length && `${ticks.length - sent.length} left out`,
  ];

  return parts.filter(Boolean).join(' · ');
}
