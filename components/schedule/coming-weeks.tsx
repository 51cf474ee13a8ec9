import type { ReactNode } from 'react';
import { groupBy } from '@/lib/records';
import { byWeek, type ScheduledShift } from '@/lib/shifts/schedule';
import { addDays, type Day, periodWords, startOfWeek } from '@/lib/time/days';
import { dayAt } from '@/lib/time/zones';
import type { TimeOffWithShifts } from '@/lib/time-off/booked-shifts';
import type { MarkedShift } from './schedule-badges';
import { WeekList } from './week';

interface Props {
  items: MarkedShift[];
  timeOff: TimeOffWithShifts[];
  today: Day;
  weekStartsOn: number;
}

/** Each week that has a shift, or in which time off begins. Time off that has begun stands in this week. */
export function ComingWeeks({ items, timeOff, today, weekStartsOn }: Props): ReactNode {
  const weekOfShift = ({ shift }: ScheduledShift): Day => startOfWeek(shift.starts_on, weekStartsOn);
  const shiftsByWeek = groupBy(items, weekOfShift);

  const offByWeek = groupBy(timeOff, ({ starts_at, zone }) => {
    const firstDay = dayAt(starts_at, zone);

    return startOfWeek(firstDay > today ? firstDay : today, weekStartsOn);
  });

  return [...new Set([...shiftsByWeek.keys(), ...offByWeek.keys()])].sort().map((start) => {
    const [week = { title: periodWords(start, addDays(start, 6)), total: '', items: [] }] = byWeek(
      shiftsByWeek.get(start) ?? [],
      today,
      weekStartsOn,
    );

    return <WeekList key={start} week={week} timeOff={offByWeek.get(start)} />;
  });
}
