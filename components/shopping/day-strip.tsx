import { type ReactNode, useEffect, useRef, useState } from 'react';
import { classes } from '@/components/ui/classes';
import type { Filters } from '@/lib/shifts/shopping/filters';
import type { StripDay } from '@/lib/shifts/shopping/list-days';
import { weekdayOf } from '@/lib/time/days';
import { countOf } from '@/lib/words';

/** As many as the widest strip shows. The rest are drawn once the page is up. */
const FIRST_DAYS = 14;

interface Props {
  days: StripDay[];
  filters: Filters;
  onChange(filters: Filters): void;
}

/** The coming days, with a dot for each shift up to three. A tap shows one day, and a second tap all of them again. */
export function DayStrip({ days, filters, onChange }: Props): ReactNode {
  const { from, to, weekdays } = filters;
  const strip = useRef<HTMLFieldSetElement>(null);

  const [isWhole, setWhole] = useState(Boolean(from));
  useEffect(() => setWhole(true), []);

  // Dates that are far off come with a strip of their own, a moment after they are chosen.
  const target = from && `${days[0]?.day} ${days.find(({ day }) => day >= from)?.day}`;
  useEffect(() => {
    if (target && strip.current) scrollToChosen(strip.current);
  }, [target]);

  if (!from && !to && days.every(({ count }) => count === 0)) return null;

  const wanted = days.filter(
    ({ day }) => weekdays.length === 0 || weekdays.includes(weekdayOf(day)) || day === from,
  );

  return (
    <fieldset
      ref={strip}
      aria-label="Days"
      className="-mx-4 flex min-w-0 scroll-px-4 gap-1.5 overflow-x-auto px-4 py-1 [scrollbar-width:none] md:-mx-1 md:px-1 md:pb-2 md:[scrollbar-width:thin]"
    >
      {(isWhole ? wanted : wanted.slice(0, FIRST_DAYS)).map(({ day, weekday, date, month, count }, index) => {
        const isChosen = Boolean(from || to) && day >= (from ?? day) && day <= (to ?? day);
        const only = from === day && to === day ? undefined : day;
        const startsMonth = date === 1 || (index > 0 && wanted[index - 1]?.month !== month);

        return (
          <button
            key={day}
            type="button"
            aria-pressed={isChosen}
            disabled={count === 0 && !isChosen}
            onClick={() => onChange({ ...filters, from: only, to: only })}
            className={classes(
              'relative flex h-[4rem] w-[3rem] shrink-0 flex-col items-center justify-center rounded-control border text-xs',
              isChosen && 'border-accent bg-accent text-on-accent',
              !isChosen &&
                (count > 0 ? 'border-line bg-surface hover:border-accent' : 'border-transparent text-muted'),
            )}
          >
            <span aria-hidden>{startsMonth ? month : weekday}</span>
            <span className="sr-only">{`${weekday}, ${month} `}</span>
            <b className="font-semibold text-base leading-tight">{date}</b>
            <span
              aria-hidden
              className={classes('h-[0.625rem] text-base leading-[0.625rem]', !isChosen && 'text-accent')}
            >
              {'•'.repeat(Math.min(count, 3))}
            </span>
            <span className="sr-only">{`, ${countOf(count, 'shift')}`}</span>
          </button>
        );
      })}
    </fieldset>
  );
}

/** Unlike `scrollIntoView`, it leaves the page where it is. */
function scrollToChosen(strip: HTMLElement): void {
  const day = strip.querySelector('[aria-pressed=true]')?.getBoundingClientRect();
  const { left, right } = strip.getBoundingClientRect();

  if (day && (day.left < left || day.right > right)) strip.scrollLeft += day.left - left - day.width;
}
