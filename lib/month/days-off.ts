import type { Db } from '@/db/client';
import { timeOffWords } from '@/lib/shifts/booking/wording';
import { addDays, type Day } from '@/lib/time/days';
import { listPendingTimeOff, listTimeOffOfDoctors } from '@/lib/time-off/list-time-off';
import { type Period, typePeriod } from '@/lib/time-off/period';

/** One day of a period of time off. */
export interface DayOff {
  day: Day;
  /** The whole period: "Tue, Mar 9 to Fri, Mar 12" */
  period: string;
  isPending: boolean;
  isWholeDay: boolean;
}

/** A doctor's time off on these days, the approved first. Its days are those of the zone in which it was meant. */
export async function listDaysOff(db: Db, doctorId: number, from: Day, to: Day): Promise<DayOff[]> {
  // Wide enough for any zone.
  const [since, until] = [new Date(addDays(from, -1)), new Date(addDays(to, 2))];

  const [approved, pending] = await Promise.all([
    listTimeOffOfDoctors(db, [doctorId], since, until),
    listPendingTimeOff(db, [doctorId], since, until),
  ]);

  return [
    ...approved.flatMap((period) => splitIntoDays(period, from, to, false)),
    ...pending.flatMap((period) => splitIntoDays(period, from, to, true)),
  ];
}

function splitIntoDays(period: Period, from: Day, to: Day, isPending: boolean): DayOff[] {
  const typed = typePeriod(period);
  const words = timeOffWords(period);
  const days: DayOff[] = [];

  for (
    let day = typed.firstDay > from ? typed.firstDay : from;
    day <= typed.lastDay && day <= to;
    day = addDays(day, 1)
  ) {
    const isPartial = (day === typed.firstDay && typed.from) || (day === typed.lastDay && typed.until);

    days.push({ day, period: words, isPending, isWholeDay: !isPartial });
  }

  return days;
}
