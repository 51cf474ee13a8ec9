import type { ComponentProps, ReactNode } from 'react';
import { classes } from '@/components/ui/classes';
import { listDayWords, markDay } from '@/lib/month/day-marks';
import type { MonthDay } from '@/lib/month/view-month';
import { fullDayWords } from '@/lib/month/words';
import type { Day } from '@/lib/time/days';
import { MARK_TONES, MarkIcon, OpenCount, TickMark } from './marks';

interface Props extends ComponentProps<'button'> {
  day: Day;
  today: Day;
  /** Missing until the month has been read. */
  holds?: MonthDay;
  ticked: number;
  isChosen: boolean;
}

export function DayButton({ day, today, holds, ticked, isChosen, ...button }: Props): ReactNode {
  const { marks = [], open = 0 } = holds ? markDay(holds) : {};
  const [mainMark] = marks;
  const shift = holds?.shifts.find(({ isLost }) => !isLost)?.briefing;

  const name = [
    `${fullDayWords(day)}${day === today ? ', today' : ''}`,
    ...(holds ? listDayWords(holds) : []),
    ...(ticked > 0 ? [`${ticked} ticked`] : []),
  ];

  return (
    <button
      type="button"
      data-day={day}
      aria-label={name.join('. ')}
      aria-pressed={isChosen}
      aria-current={day === today ? 'date' : undefined}
      className="group relative block w-full rounded-[12px] p-[2px] -outline-offset-2 aria-pressed:bg-ink"
      {...button}
    >
      <span
        className={classes(
          'flex @lg:min-h-18 min-h-[46px] flex-col items-center gap-[2px] rounded-[10px] py-[3px] group-aria-pressed:inset-ring-2 group-aria-pressed:inset-ring-surface',
          mainMark && MARK_TONES[mainMark],
          (!mainMark || mainMark === 'asked_off') && 'bg-canvas group-hover:bg-sunken',
          !mainMark && day < today && 'text-muted',
        )}
      >
        <span
          className={classes(
            'text-sm tabular-nums leading-tight',
            day === today && 'font-bold underline decoration-2 underline-offset-2',
          )}
        >
          {Number(day.slice(8))}
        </span>

        <span className="flex min-h-[length:min(1.125rem,27px)] flex-wrap items-center justify-center gap-x-[2px]">
          {marks.map((mark) => (
            <MarkIcon key={mark} mark={mark} />
          ))}
          {open > 0 && (
            <OpenCount>
              {open > 99 ? '99+' : open}
              <span className="@lg:inline hidden"> open</span>
            </OpenCount>
          )}
        </span>

        {shift && <span className="@lg:block hidden w-full truncate px-1.5 text-xs">{shift.hospital}</span>}
      </span>

      {ticked > 0 && (
        <span className="absolute top-0 right-0">
          <TickMark />
        </span>
      )}
    </button>
  );
}
