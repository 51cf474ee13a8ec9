'use client';

import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { DateBlock } from '@/components/ui/date-block';
import { LinkChevron } from '@/components/ui/link-chevron';
import { KeptShifts } from './kept-shifts';
import { ScheduleBadges } from './schedule-badges';

// Handed words rather than markup, so that a long schedule is not sent twice: once as HTML and once for React.

export interface RowWords {
  id: number;
  date: ComponentProps<typeof DateBlock>;
  hours: string;
  length: string;
  place: string;
  worked?: string;
  clockChange?: string;
  isLost: boolean;
  standing: ComponentProps<typeof ScheduleBadges>;
}

export interface TimeOffWords extends Pick<RowWords, 'id' | 'date'> {
  timeOff: string;
  kept: string[];
}

export function WeekRows({
  title,
  total,
  rows,
}: {
  title: string;
  total: string;
  rows: (RowWords | TimeOffWords)[];
}): ReactNode {
  return (
    <section>
      <div className="flex justify-between gap-3 px-1 pb-2 text-sm">
        <h2 className="font-semibold">{title}</h2>
        <p className="text-muted">{total}</p>
      </div>
      <ul className={classes(CARD, 'divide-y divide-line')}>
        {rows.map((row) =>
          'timeOff' in row ? <TimeOffRow key={`off ${row.id}`} {...row} /> : <Row key={row.id} {...row} />,
        )}
      </ul>
    </section>
  );
}

function Row({ id, date, hours, length, place, worked, clockChange, isLost, standing }: RowWords): ReactNode {
  return (
    <li>
      <Link href={`/shifts/${id}`} prefetch={false} className="flex items-start gap-3 p-3">
        <DateBlock {...date} />
        <div className="flex min-w-0 flex-1 flex-col justify-between gap-x-3 gap-y-1 sm:flex-row sm:items-center">
          <div className="min-w-0">
            <p className={classes('font-medium', isLost && 'text-muted line-through')}>
              {hours}
              <span className="font-normal text-muted text-sm">{length}</span>
            </p>
            <p className="truncate text-muted text-sm">{place}</p>
            {worked && <p className="text-sm">{worked}</p>}
            {clockChange && <p className="text-muted text-xs">{clockChange}</p>}
          </div>
          <ScheduleBadges {...standing} />
        </div>
        <LinkChevron />
      </Link>
    </li>
  );
}

function TimeOffRow({ date, timeOff, kept }: TimeOffWords): ReactNode {
  return (
    <li>
      <Link href="/requests" prefetch={false} className="flex items-center gap-3 p-3">
        <DateBlock {...date} />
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
