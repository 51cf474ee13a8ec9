import type { ReactNode } from 'react';
import { timeOffWords } from '@/lib/shifts/booking/wording';
import { placeWords, whenWords } from '@/lib/shifts/details';
import type { ScheduledShift, Week } from '@/lib/shifts/schedule';
import { dayParts } from '@/lib/time/days';
import { lengthWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import type { TimeOffWithShifts } from '@/lib/time-off/booked-shifts';
import { standingOf } from './schedule-badges';
import type { RowWords, TimeOffWords } from './week-rows';
import { WeekRows } from './week-rows';

export function WeekList({ week, timeOff = [] }: { week: Week; timeOff?: TimeOffWithShifts[] }): ReactNode {
  const rows = [
    ...timeOff.map((period) => ({ at: period.starts_at, row: describeTimeOff(period) })),
    ...week.items.map((item) => ({ at: item.shift.starts_at, row: rowOf(item) })),
  ];

  // Past weeks have no time off, and run backwards.
  if (timeOff.length > 0) rows.sort((a, b) => +a.at - +b.at);

  return <WeekRows title={week.title} total={week.total} rows={rows.map(({ row }) => row)} />;
}

function describeTimeOff(period: TimeOffWithShifts): TimeOffWords {
  return {
    id: period.id,
    date: dayParts(dayAt(period.starts_at, period.zone)),
    timeOff: timeOffWords(period),
    kept: period.kept,
  };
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
