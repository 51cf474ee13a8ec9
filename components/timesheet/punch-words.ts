import { momentWords } from '@/lib/time/words';
import { type Break, isTyped, isUnended, sortBreaks } from '@/lib/time-clock/entries/breaks';
import { breakWords } from '@/lib/time-clock/entries/words';
import type { Punch } from '@/lib/time-clock/entry';
import { FLAG_WORDS } from '@/lib/time-clock/flags';
import { isOfBreak } from '@/lib/time-clock/punches/stints';
import { capitalised, distanceWords, listWords } from '@/lib/words';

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

  const accuracy = Math.round(accuracy_metres ?? 0);

  return [
    place,
    Math.round(distance_metres) > 0 && `${distanceWords(distance_metres)} away`,
    accuracy > 0 && `give or take ${distanceWords(accuracy)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** "Recorded: 15 min (typed) and noon to 12:30 pm." */
export function describeRecordedBreaks(breaks: Break[], zone: string): string {
  const words = sortBreaks(breaks)
    .filter(({ start, minutes }) => start || minutes)
    .map(
      (taken) =>
        `${breakWords(taken, zone)}${isTyped(taken) ? ' (typed)' : ''}${isUnended(taken) ? ' (not ended)' : ''}`,
    );

  return words.length > 0 ? `Recorded: ${listWords(words)}.` : 'No break is recorded.';
}

/** A line for each. */
export function describeBreaks(breaks: Break[], zone: string): string {
  return sortBreaks(breaks)
    .map((taken) => {
      if (!taken.start && !taken.minutes) return 'None taken';

      return `${capitalised(breakWords(taken, zone))}${isUnended(taken) ? ', not ended' : ''}`;
    })
    .join('\n');
}
