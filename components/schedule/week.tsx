import Link from 'next/link';
import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { DateBlock } from '@/components/ui/date-block';
import { LinkChevron } from '@/components/ui/link-chevron';
import { placeWords, whenWords } from '@/lib/shifts/details';
import type { ScheduledShift, Week } from '@/lib/shifts/schedule';
import { dayParts } from '@/lib/time/days';
import { lengthWords } from '@/lib/time/words';
import { ScheduleBadges } from './schedule-badges';

export function WeekList({ week }: { week: Week }): ReactNode {
  return (
    <section>
      <div className="flex justify-between gap-3 px-1 pb-2 text-sm">
        <h2 className="font-semibold">{week.title}</h2>
        <p className="text-muted">{week.total}</p>
      </div>
      <ul className={classes(CARD, 'divide-y divide-line')}>
        {week.items.map((item) => (
          <Row key={item.shift.id} item={item} />
        ))}
      </ul>
    </section>
  );
}

function Row({ item }: { item: ScheduledShift }): ReactNode {
  const { shift, isLost, worked } = item;
  const when = whenWords(shift);

  return (
    <li>
      <Link href={`/shifts/${shift.id}`} prefetch={false} className="flex items-start gap-3 p-3">
        <DateBlock {...dayParts(shift.starts_on)} />
        <div className="flex min-w-0 flex-1 flex-col justify-between gap-x-3 gap-y-1 sm:flex-row sm:items-center">
          <div className="min-w-0">
            <p className={classes('font-medium', isLost && 'text-muted line-through')}>
              {when.hours}
              <span className="font-normal text-muted text-sm">{` ${when.zone} · ${when.length}`}</span>
            </p>
            <p className="truncate text-muted text-sm">{placeWords(shift)}</p>
            {worked !== undefined && <p className="text-sm">{`Worked ${lengthWords(worked)}`}</p>}
            {when.clockChange && <p className="text-muted text-xs">{when.clockChange}</p>}
          </div>
          <div className="shrink-0">
            <ScheduleBadges item={item} />
          </div>
        </div>
        <LinkChevron />
      </Link>
    </li>
  );
}
