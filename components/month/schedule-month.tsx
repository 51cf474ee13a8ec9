import type { ReactNode } from 'react';
import { ShiftItem } from '@/components/schedule/week-list';
import { ButtonLink } from '@/components/ui/button';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import type { MonthDay, MonthView } from '@/lib/month/view-month';
import { fullDayWords } from '@/lib/month/words';
import type { Day } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import { type CalendarProps, MonthCalendar } from './month-calendar';
import { OwnDay } from './own-day';
import { useMonth } from './use-month';

/** The schedule as a calendar, with the shifts of the chosen day, or else of the whole month. */
export function ScheduleMonth(props: CalendarProps): ReactNode {
  const { month, day } = props.place;
  const reading = useMonth(month);
  const holds = day && reading.view?.days[day];

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_30rem] lg:gap-8">
      <MonthCalendar {...props} reading={reading} />
      {holds ? <ChosenDay day={day} holds={holds} /> : reading.view && <AllShifts view={reading.view} />}
    </div>
  );
}

function ChosenDay({ day, holds }: { day: Day; holds: MonthDay }): ReactNode {
  const { shifts, runningOver, timeOff, open } = holds;
  const isEmpty = shifts.length + runningOver.length + timeOff.length === 0;

  return (
    <section className="flex flex-col gap-2">
      <h2 className="px-1 font-semibold text-sm">{fullDayWords(day)}</h2>
      {isEmpty ? (
        <p className="px-1 text-muted text-sm">You have nothing on this day.</p>
      ) : (
        <OwnDay holds={holds} />
      )}

      {open > 0 && (
        <ButtonLink href={`/shifts?view=month&day=${day}`} prefetch={false} variant="secondary">
          {`See ${countOf(open, 'open shift')}`}
        </ButtonLink>
      )}
    </section>
  );
}

function AllShifts({ view }: { view: MonthView }): ReactNode {
  return (
    <ul aria-label="Your shifts in this month" className={classes(CARD, 'divide-y divide-line empty:hidden')}>
      {Object.values(view.days).flatMap(({ shifts }) =>
        shifts.map((row) => <ShiftItem key={row.briefing.id} {...row} />),
      )}
    </ul>
  );
}
