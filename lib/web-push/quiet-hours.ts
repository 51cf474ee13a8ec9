import type { Person } from '@/lib/people/person';
import { after, MINUTE } from '@/lib/time/spans';
import { minutesIntoDay } from '@/lib/time/time-of-day';
import { localTextOf } from '@/lib/time/zones';

/** In minutes after midnight. They run past midnight if `until` is the smaller. */
export interface QuietHours {
  from: number;
  until: number;
  zone: string;
}

export function getQuietHours(
  person: Pick<Person, 'quiet_from' | 'quiet_until' | 'quiet_zone'>,
): QuietHours | undefined {
  const { quiet_from: from, quiet_until: until, quiet_zone: zone } = person;

  return from === null || until === null || zone === null ? undefined : { from, until, zone };
}

/** Undefined if it is not quiet now. It follows the clock minute by minute, so a clock change is no special case. */
export function findQuietEnd(hours: QuietHours, now: Date): Date | undefined {
  if (!isQuiet(hours, now)) return undefined;

  let end = new Date(now.getTime() - (now.getTime() % MINUTE));
  while (isQuiet(hours, end)) end = after(end, MINUTE);

  return end;
}

function isQuiet({ from, until, zone }: QuietHours, at: Date): boolean {
  const minute = minutesIntoDay(localTextOf(at, zone).slice(-5));

  return from <= until ? minute >= from && minute < until : minute >= from || minute < until;
}
