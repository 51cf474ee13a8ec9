// Time off is stored as instants, with the zone in which its days were meant. It is typed, and shown again, as days.
import { addDays, type Day } from '@/lib/time/days';
import { after, before, MINUTE, type Span } from '@/lib/time/spans';
import { dayAt, instantNear, localTextOf, startOfDay } from '@/lib/time/zones';

export interface Period extends Span {
  zone: string;
}

/** Whole days, or with `from` or `until` (as `13:30`), part of the first or the last. */
export interface TypedPeriod {
  firstDay: Day;
  lastDay: Day;
  from?: string;
  until?: string;
}

export function readPeriod({ firstDay, lastDay, from, until }: TypedPeriod, zone: string): Period {
  const endsWithDay = !until || until === '00:00';

  return {
    starts_at: from ? instantNear(`${firstDay}T${from}`, zone) : startOfDay(firstDay, zone),
    ends_at: endsWithDay ? startOfDay(addDays(lastDay, 1), zone) : instantNear(`${lastDay}T${until}`, zone),
    zone,
  };
}

/** The reverse of `readPeriod`, for a form that is opened again. */
export function typePeriod({ starts_at, ends_at, zone }: Period): TypedPeriod {
  const [firstDay, lastDay] = [dayAt(starts_at, zone), dayAt(before(ends_at, 1), zone)];

  // An import may end a whole day at 23:59:59.
  const endsWithDay = dayAt(after(ends_at, MINUTE), zone) !== lastDay;
  const startsWithDay = startOfDay(firstDay, zone).getTime() === starts_at.getTime();

  return {
    firstDay,
    lastDay,
    from: startsWithDay ? undefined : localTextOf(starts_at, zone).slice(11),
    until: endsWithDay ? undefined : localTextOf(ends_at, zone).slice(11),
  };
}
