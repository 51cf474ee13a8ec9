import type { ReactNode } from 'react';
import { placeWords, whenWords } from '@/lib/shifts/details';
import type { ScheduledShift, Week } from '@/lib/shifts/schedule';
import { dayParts } from '@/lib/time/days';
import { lengthWords } from '@/lib/time/words';
import { standingOf } from './schedule-badges';
import type { RowWords } from './week-rows';
import { WeekRows } from './week-rows';

export function WeekList({ week }: { week: Week }): ReactNode {
  return <WeekRows title={week.title} total={week.total} rows={week.items.map(rowOf)} />;
}

function rowOf(item: ScheduledShift): RowWords {
  const { shift, isLost, worked } = item;
  const { hours, zone, length, clockChange } = whenWords(shift);

  return {
    id: shift.id,
    date: dayParts(shift.starts_on),
    hours,
    length: ` ${zone} · ${length}`,
    place: placeWords(shift),
    worked: worked === undefined ? undefined : `Worked ${lengthWords(worked)}`,
    clockChange,
    isLost,
    standing: standingOf(item),
  };
}
