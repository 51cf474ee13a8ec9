import Link from 'next/link';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { classes } from '@/components/ui/classes';
import { TONES } from '@/components/ui/tones';
import { groupBy } from '@/lib/records';
import type { DeskRow } from '@/lib/shifts/desk/list';
import { placeWords, whenWords } from '@/lib/shifts/details';
import type { Day } from '@/lib/time/days';
import { addDays, dateWords } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import { DeskBadges } from './desk-badges';

interface Props {
  firstDay: Day;
  today: Day;
  /** The first of each day. */
  rows: DeskRow[];
  totals: Map<Day, number>;
  linkToDay(day: Day): string;
}

export function WeekGrid({ firstDay, today, rows, totals, linkToDay }: Props): ReactNode {
  const byDay = groupBy(rows, (shift) => shift.starts_on);
  const days = Array.from({ length: 7 }, (_, index) => addDays(firstDay, index));

  const linkToRest = (day: Day): ReactNode => {
    const rest = (totals.get(day) ?? 0) - (byDay.get(day)?.length ?? 0);

    return (
      rest > 0 && (
        <ButtonLink href={linkToDay(day)} prefetch={false} variant="quiet" size="small">
          {`${rest.toLocaleString('en-US')} more in the table`}
        </ButtonLink>
      )
    );
  };

  return (
    <div className="grid grid-cols-1 gap-x-1.5 gap-y-4 lg:grid-cols-7">
      {days.map((day) => (
        <section key={day} className="flex min-w-0 flex-col gap-1.5">
          <h3
            className={classes(
              'rounded-control px-2 py-1.5 font-semibold text-sm',
              day === today ? TONES.good : 'bg-sunken',
            )}
          >
            {dateWords(day)}
          </h3>

          {byDay.get(day)?.map((shift) => (
            <Link
              key={shift.id}
              href={`/admin/shifts/${shift.id}`}
              prefetch={false}
              className="flex flex-col gap-0.5 rounded-control border border-line bg-surface p-2 text-xs hover:border-accent lg:[&_span]:whitespace-normal"
            >
              <ShiftHours shift={shift} />
              <span>{placeWords(shift)}</span>
              <span className="wrap-break-word mb-0.5 text-muted">
                {shift.doctor ?? countOf(shift.places, 'opening')}
              </span>
              <DeskBadges shift={shift} />
            </Link>
          )) ?? <p className="px-2 text-muted text-xs">No shifts</p>}
          {linkToRest(day)}
        </section>
      ))}
    </div>
  );
}

function ShiftHours({ shift }: { shift: DeskRow }): ReactNode {
  const { hours, zone } = whenWords(shift);

  return (
    <span>
      <b className="font-semibold">{hours}</b> <span className="text-muted">{zone}</span>
    </span>
  );
}
