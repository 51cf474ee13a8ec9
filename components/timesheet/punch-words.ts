import { momentWords, spanWords, timeWords } from '@/lib/time/words';
import { wallClock } from '@/lib/time/zones';
import { type Break, sortBreaks } from '@/lib/time-clock/breaks';
import type { Punch } from '@/lib/time-clock/entry';
import { FLAG_WORDS } from '@/lib/time-clock/flags';
import { isOfBreak } from '@/lib/time-clock/stints';
import { distanceWords } from '@/lib/words';
import { minutesWords } from './line-words';

/** A line for each. A break's punches are not judged by their place, since a doctor may leave for lunch. */
export function describePunches(punches: Punch[], direction: Punch['direction'], zone: string): string {
  return punches
    .filter((punch) => punch.direction === direction)
    .map((punch) =>
      [
        momentWords(punch.punched_at, zone),
        punch.is_offline && `made offline and received ${momentWords(punch.received_at, zone)}`,
        !isOfBreak(punch) && describePlace(punch),
      ]
        .filter(Boolean)
        .join(', '),
    )
    .join('\n');
}

function describePlace({ verdict, distance_metres, accuracy_metres }: Punch): string {
  const place = verdict === 'on_site' ? 'on site' : FLAG_WORDS[verdict].toLowerCase();
  if (distance_metres === null) return place;

  return `${place}, ${distanceWords(distance_metres)} away, give or take ${distanceWords(accuracy_metres ?? 0)}`;
}

/** A line for each: "noon to 12:30 pm, unpaid" */
export function describeBreaks(breaks: Break[], zone: string): string {
  return sortBreaks(breaks)
    .map((taken) => describeBreak(taken, zone))
    .join('\n');
}

function describeBreak({ start, end, minutes, isPaid }: Break, zone: string): string {
  const pay = isPaid ? 'paid' : 'unpaid';

  if (!start) return minutes ? `${minutesWords(minutes)}, ${pay}` : 'None taken';
  if (!end) return `From ${timeWords(wallClock(new Date(start), zone))}, not ended`;

  const { hours, length } = spanWords({ starts_at: new Date(start), ends_at: new Date(end) }, zone);

  return `${hours}, ${length}, ${pay}`;
}
