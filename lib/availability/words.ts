import { addDays, type Day, weekdayOf } from '@/lib/time/days';
import { listWeekdays } from '@/lib/time/weekdays';
import { dateWords, momentWords, timeWords } from '@/lib/time/words';
import { dayAt, wallClock } from '@/lib/time/zones';
import { typePeriod } from '@/lib/time-off/period';
import { listWords } from '@/lib/words';
import type { Availability } from './availability';
import { readRule, ruleWords } from './recurrence';

const WEEKLY = /^(?:RRULE:)?FREQ=WEEKLY(?:;INTERVAL=1)?(?:;BYDAY=((?:[A-Z]{2},?)+))?$/;

/** "Not on Tuesdays", "Not before noon on Wed, Mar 3", "Prefers to work on Saturdays and Sundays" */
export function availabilityWords(entry: Availability): string {
  const { starts_at, ends_at, time_zone: zone, is_preferred } = entry;
  const { firstDay, lastDay, from, until } = typePeriod({ starts_at, ends_at, zone });

  const verb = is_preferred ? 'Prefers to work' : 'Not';
  const [start, end] = [starts_at, ends_at].map((at) => timeWords(wallClock(at, zone)));

  const isWholeDays = !from && !until;
  const isLong = isWholeDays ? lastDay > firstDay : lastDay > addDays(firstDay, 1);

  if (isLong) {
    const span = isWholeDays
      ? `${dateWords(firstDay)} to ${dateWords(lastDay)}`
      : `${momentWords(starts_at, zone)} to ${momentWords(ends_at, zone)}`;

    return [`${verb} from ${span}`, entry.recurrence && 'repeating'].filter(Boolean).join(', ');
  }

  const isOneDay = firstDay === lastDay;
  const hours = isWholeDays
    ? ''
    : isOneDay && !from
      ? `before ${end}`
      : isOneDay && !until
        ? `after ${start}`
        : `from ${start} to ${end}`;

  return [verb, hours, daysWords(entry, firstDay)].filter(Boolean).join(' ');
}

function daysWords({ recurrence, repeats_until_at, time_zone }: Availability, firstDay: Day): string {
  if (!recurrence) return `on ${dateWords(firstDay)}`;

  const rule = readRule(recurrence);
  if (!rule) return `on ${dateWords(firstDay)}, and on repeats that Locum cannot read`;

  const end = repeats_until_at ?? rule.until;
  const until = end ? `, until ${dateWords(dayAt(end, time_zone))}` : '';

  const weekly = WEEKLY.exec(recurrence);
  if (!weekly) return `${ruleWords(rule)} from ${dateWords(firstDay)}${until}`;

  const days = listWeekdays(1).filter(({ name, number }) =>
    weekly[1] ? weekly[1].includes(name.slice(0, 2).toUpperCase()) : number === weekdayOf(firstDay),
  );

  return `on ${listWords(days.map(({ name }) => `${name}s`))}${until}`;
}
