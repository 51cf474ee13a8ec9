import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from '@/components/ui/button';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { Notice } from '@/components/ui/notice';
import { useOnline } from '@/components/ui/use-online';
import { addMonths, type Month, monthOf, parseMonth } from '@/lib/month/months';
import type { MonthPlace } from '@/lib/month/place';
import { monthWords } from '@/lib/month/words';
import { sumLengths, type Tick } from '@/lib/shifts/take-several/tick';
import { lengthWords } from '@/lib/time/clock-words';
import type { Day } from '@/lib/time/days';
import { DayGrid } from './day-grid';
import { Legend } from './marks';
import type { MonthReading } from './use-month';

export interface CalendarProps {
  place: MonthPlace;
  today: Day;
  weekStartsOn: number;
  onMove(place: MonthPlace): void;
}

interface Props extends CalendarProps {
  reading: MonthReading;
  /** The first month that can be shown. */
  earliest?: Month;
  ticks?: Tick[];
}

/** A tap on a day chooses it, and a second tap the whole month again. */
export function MonthCalendar(props: Props): ReactNode {
  const { place, today, weekStartsOn, onMove, reading, earliest = '', ticks = [] } = props;
  const { month, day } = place;
  const { view, hasFailed, retry } = reading;
  const isOnline = useOnline();
  const foot = useRef<HTMLDivElement>(null);

  // With no marks on them, its days would pass for free ones.
  const isUnknown = !view && (hasFailed || !isOnline);

  function choose(tapped: Day): void {
    onMove({ month, day: tapped === day ? undefined : tapped });

    // The foot's scroll margin is the room for the day's first card.
    if (tapped !== day) requestAnimationFrame(() => reveal(foot.current));
  }

  const ticked = ticks.filter((tick) => monthOf(tick.day) === month);
  const hours = [view?.total, ticked.length > 0 && `${lengthWords(sumLengths(ticked))} ticked`];

  const step = (count: number, label: string, icon: ReactNode): ReactNode => {
    const other = addMonths(month, count);
    const isThere = parseMonth(other) && other >= earliest;

    return (
      <button
        type="button"
        aria-label={label}
        aria-disabled={!isThere}
        onClick={() => isThere && onMove({ month: other })}
        className="grid size-[44px] place-items-center rounded-control text-accent hover:bg-accent-soft aria-disabled:text-muted aria-disabled:opacity-40"
      >
        {icon}
      </button>
    );
  };

  return (
    <section
      aria-label="Month"
      className={classes(
        CARD,
        '@container flex flex-col gap-2 px-[4px] py-3 max-sm:-mx-4 max-sm:rounded-none max-sm:border-x-0 sm:px-3',
      )}
    >
      <div className="flex flex-wrap items-center justify-between gap-x-2 pl-3 sm:pl-1">
        <div aria-live="polite">
          <h2 className="font-semibold">{monthWords(month)}</h2>
          <p className="min-h-5 text-muted text-sm">{hours.filter(Boolean).join(', ')}</p>
        </div>

        <div className="ml-auto flex items-center">
          {month !== monthOf(today) && (
            <Button variant="quiet" className="px-2!" onClick={() => onMove({ month: monthOf(today) })}>
              Today
            </Button>
          )}
          {step(-1, 'Previous month', <ChevronLeft aria-hidden />)}
          {step(1, 'Next month', <ChevronRight aria-hidden />)}
        </div>
      </div>

      {!isUnknown && (
        <DayGrid
          {...{ month, view, today, weekStartsOn }}
          chosen={day}
          tickedDays={ticked.map((tick) => tick.day)}
          onChoose={choose}
        />
      )}

      <div ref={foot} className="min-h-5 px-3 max-lg:scroll-mb-[min(18rem,40dvh)] sm:px-1">
        {view && <Legend shows={view.shows} hasTicks={ticked.length > 0} />}
        {!view && !isOnline && <Notice tone="neutral">This month needs a signal to load.</Notice>}
        {!view && isOnline && !hasFailed && <p className="text-muted text-xs">Loading…</p>}
        {isOnline && hasFailed && (
          <Notice tone="danger">
            This month could not be loaded.{' '}
            <button type="button" className="min-h-11 font-semibold underline" onClick={retry}>
              Try again
            </button>
          </Notice>
        )}
      </div>
    </section>
  );
}

function reveal(element: Element | null): void {
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;

  element?.scrollIntoView({ block: 'nearest', behavior: isStill ? 'instant' : 'smooth' });
}
