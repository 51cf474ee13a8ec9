import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { MOST_TICKS, sumLengths, type Tick, TOO_MANY_TICKS } from '@/lib/shifts/take-several/tick';
import { lengthWords } from '@/lib/time/clock-words';
import { countOf } from '@/lib/words';

interface Props {
  ticks: Tick[];
  /** The sheet's code did not come. */
  hasFailed: boolean;
  onTake(): void;
  onClear(): void;
}

export function TickBar({ ticks, hasFailed, onTake, onClear }: Props): ReactNode {
  return (
    <section
      aria-label="Ticked shifts"
      data-tick-bar
      className="sticky bottom-tab-bar z-20 -mx-4 mt-auto -mb-5 flex flex-wrap items-center gap-x-2 border-line border-t bg-surface px-4 py-[10px] md:bottom-4 md:mx-auto md:mb-0 md:w-md md:rounded-card md:border md:border-edge md:shadow-lg"
    >
      <p role="status" className="flex-1 whitespace-nowrap font-medium text-sm">
        {`${lengthWords(sumLengths(ticks))} ticked`}
      </p>
      <Button variant="quiet" aria-label="Clear ticks" onClick={onClear}>
        Clear
      </Button>
      <Button className="grow" onClick={onTake}>{`Take ${countOf(ticks.length, 'shift')}`}</Button>

      {hasFailed && <p className="w-full pt-1 text-muted text-xs">Taking shifts needs a signal.</p>}
      {ticks.length >= MOST_TICKS && <p className="w-full pt-1 text-muted text-xs">{TOO_MANY_TICKS}</p>}
    </section>
  );
}
