import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { listWeeks, type Month, monthOf } from '@/lib/month/months';
import type { MonthView } from '@/lib/month/view-month';
import { monthWords } from '@/lib/month/words';
import { addDays, type Day } from '@/lib/time/days';
import { listWeekdays } from '@/lib/time/weekdays';
import { DayButton } from './day-button';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

interface Props {
  month: Month;
  view?: MonthView;
  today: Day;
  weekStartsOn: number;
  chosen?: Day;
  /** The day of each ticked shift. */
  tickedDays: Day[];
  onChoose(day: Day): void;
}

/** One stop for the Tab key. The arrow keys move from day to day. */
export function DayGrid({
  month,
  view,
  today,
  weekStartsOn,
  chosen,
  tickedDays,
  onChoose,
}: Props): ReactNode {
  const [focused, setFocused] = useState<Day>();
  const tabStop = [focused, chosen, today].find((day) => day && monthOf(day) === month) ?? `${month}-01`;

  return (
    // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: it is the pattern for a calendar, and tells a screen reader to pass the arrow keys on
    <table role="grid" aria-label={monthWords(month)} aria-busy={!view} className="w-full table-fixed">
      <thead>
        <tr>
          {listWeekdays(weekStartsOn).map(({ name, shortName }) => (
            <th key={name} scope="col" className="relative pb-1 font-medium text-muted text-xs">
              <span aria-hidden>
                {shortName[0]}
                <span className="@2xs:inline hidden">{shortName.slice(1)}</span>
              </span>
              <span className="sr-only">{name}</span>
            </th>
          ))}
        </tr>
      </thead>

      <tbody>
        {listWeeks(month, weekStartsOn).map((week) => (
          <tr key={week[0]}>
            {week.map((day) => (
              <td key={day} className="p-0 align-top">
                {monthOf(day) === month && (
                  <DayButton
                    day={day}
                    today={today}
                    holds={view?.days[day]}
                    ticked={tickedDays.filter((ticked) => ticked === day).length}
                    isChosen={day === chosen}
                    tabIndex={day === tabStop ? 0 : -1}
                    onClick={() => onChoose(day)}
                    onFocus={() => setFocused(day)}
                    onKeyDown={(event) => moveFocus(event, day)}
                  />
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function moveFocus(event: KeyboardEvent<HTMLElement>, from: Day): void {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.metaKey) return;

  event.preventDefault();
  event.currentTarget
    .closest('table')
    ?.querySelector<HTMLElement>(`[data-day="${addDays(from, step)}"]`)
    ?.focus();
}
