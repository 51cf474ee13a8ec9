import type { Db } from '@/db/client';
import { listAvailability } from '@/lib/availability/availability';
import { listOccurrences } from '@/lib/availability/recurrence';
import { groupBy } from '@/lib/records';
import { addDays, type Day } from '@/lib/time/days';
import { timeWords } from '@/lib/time/words';
import { wallClock } from '@/lib/time/zones';
import { listPendingTimeOff, listTimeOffOfDoctors } from '@/lib/time-off/list-time-off';
import { type Period, typePeriod } from '@/lib/time-off/period';
import { listWeekDays } from '../filters';
import { type Absence, spotKey } from '../grid';

/** These doctors' time off and unavailability in one week, by `spotKey`. Each is on the days of its own zone. */
export async function listAbsences(db: Db, doctorIds: number[], from: Day): Promise<Map<string, Absence[]>> {
  // A day to either side covers every zone.
  const week = { starts_at: new Date(addDays(from, -1)), ends_at: new Date(addDays(from, 8)) };

  const [approved, asked, availability] = await Promise.all([
    listTimeOffOfDoctors(db, doctorIds, week.starts_at, week.ends_at),
    listPendingTimeOff(db, doctorIds, week.starts_at, week.ends_at),
    listAvailability(db, doctorIds, week.starts_at, week.ends_at),
  ]);

  const unavailable = availability
    .filter((entry) => !entry.is_preferred)
    .flatMap((entry) =>
      listOccurrences(entry, week).map((time) => ({ ...entry, ...time, zone: entry.time_zone })),
    );

  const kinds = [
    { label: 'Time off', isFirm: true, periods: approved },
    { label: 'Asked for time off', isFirm: false, periods: asked },
    { label: 'Unavailable', isFirm: false, periods: unavailable },
  ];

  const all = kinds.flatMap(({ label, isFirm, periods }) =>
    periods.flatMap((period) =>
      splitByDay(period, from).map(({ day, hours }) => ({
        key: spotKey({ row: period.doctor_id, day }),
        absence: { isFirm, words: hours ? `${label} ${hours}` : label },
      })),
    ),
  );

  return new Map(
    [...groupBy(all, ({ key }) => key)].map(([key, group]) => [key, group.map(({ absence }) => absence)]),
  );
}

/** The days of the week that a period touches, with its hours on those that it does not fill. */
function splitByDay(period: Period, weekStart: Day): { day: Day; hours?: string }[] {
  const { firstDay, lastDay, from, until } = typePeriod(period);
  const describeTime = (at: Date): string => timeWords(wallClock(at, period.zone));

  return listWeekDays(weekStart)
    .filter((day) => day >= firstDay && day <= lastDay)
    .map((day) => {
      const start = from && day === firstDay && describeTime(period.starts_at);
      const end = until && day === lastDay && describeTime(period.ends_at);

      if (start) return { day, hours: end ? `${start} to ${end}` : `after ${start}` };

      return { day, hours: end ? `before ${end}` : undefined };
    });
}
