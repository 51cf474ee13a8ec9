'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import { ShiftLink } from '@/components/shifts/shift-link';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { DateBlock } from '@/components/ui/date-block';
import { LinkChevron } from '@/components/ui/link-chevron';
import type { ShiftRow, TimeOffRow, WeekView } from '@/lib/shifts/own-schedule/weeks';
import { type Day, dayParts } from '@/lib/time/days';
import { weekWords } from '@/lib/time/relative-days';
import { getStanding } from './day-ahead';
import { KeptShifts } from './kept-shifts';
import { ScheduleBadges } from './schedule-badges';

interface Props {
  weeks: WeekView[];
  today: Day;
  weekStartsOn: number;
}

export function WeekList({ weeks, today, weekStartsOn }: Props): ReactNode {
  return weeks.map(({ start, total, rows }) => (
    <section key={start}>
      <div className="flex flex-wrap justify-between gap-x-3 px-1 pb-2 text-sm">
        <h2 className="font-semibold">{weekWords(start, today, weekStartsOn)}</h2>
        <p className="text-muted">{total}</p>
      </div>
      <ul className={classes(CARD, 'divide-y divide-line')}>
        {rows.map((row) =>
          'timeOff' in row ? (
            <TimeOff key={`off ${row.id}`} {...row} />
          ) : (
            <ShiftItem key={row.briefing.id} {...row} />
          ),
        )}
      </ul>
    </section>
  ));
}

export function ShiftItem(row: ShiftRow): ReactNode {
  const { briefing, day, isLost, worked, marks } = row;
  const { hours, zone, length, clockChange } = briefing.when;

  return (
    <li>
      <ShiftLink briefing={briefing} standing={getStanding(row)} className="flex items-start gap-3 p-3">
        <DateBlock {...dayParts(day)} />
        <div className="flex min-w-0 flex-1 flex-col justify-between gap-x-3 gap-y-1 sm:flex-row sm:items-center">
          <div className="min-w-0">
            <p className={classes('font-medium', isLost && 'text-muted line-through')}>
              {hours}
              <span className="font-normal text-muted text-sm">{` ${zone} · ${length}`}</span>
            </p>
            <p className="wrap-anywhere line-clamp-4 text-muted text-sm">{briefing.hospital}</p>
            {worked && <p className="text-sm">{worked}</p>}
            {clockChange && <p className="text-muted text-xs">{clockChange}</p>}
          </div>
          <ScheduleBadges {...marks} />
        </div>
        <LinkChevron />
      </ShiftLink>
    </li>
  );
}

function TimeOff({ day, timeOff, kept }: TimeOffRow): ReactNode {
  return (
    <li>
      <Link href="/requests" prefetch={false} className="flex items-center gap-3 p-3">
        <DateBlock {...dayParts(day)} />
        <div className="min-w-0 flex-1">
          <p className="font-medium text-accent">Time off</p>
          <p className="text-muted text-sm">{timeOff}</p>
          <KeptShifts shifts={kept} />
        </div>
        <LinkChevron />
      </Link>
    </li>
  );
}
