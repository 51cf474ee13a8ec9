// The words that the phone must make by itself when it has no signal, without the library of time zones.
import { lengthWords, timeWords } from '@/lib/time/clock-words';
import { MINUTE } from '@/lib/time/spans';

const formats = new Map<string | undefined, Intl.DateTimeFormat>();

/** "7:05:09" */
export function elapsedWords(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');

  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** "10 h", "7 h 30 min" or "45 min" */
export function minutesWords(total: number): string {
  return lengthWords(total * MINUTE);
}

/** "8:05 am", or "7 am Wed" on another day than `sinceAt`. With no zone, it is in the phone's own. */
export function clockTimeWords(at: number, zone: string | undefined, sinceAt = at): string {
  const { weekday, hour, minute } = readWallClock(at, zone);
  const time = timeWords({ hour, minute });
  const isSameDay = weekday === readWallClock(sinceAt, zone).weekday;

  return isSameDay || time === 'midnight' ? time : `${time} ${weekday}`;
}

function readWallClock(
  at: number,
  zone: string | undefined,
): { weekday?: string; hour: number; minute: number } {
  const format = formats.get(zone) ?? createFormat(zone);
  formats.set(zone, format);

  const parts = Object.fromEntries(format.formatToParts(at).map(({ type, value }) => [type, value]));
  return { weekday: parts.weekday, hour: Number(parts.hour), minute: Number(parts.minute) };
}

function createFormat(timeZone: string | undefined): Intl.DateTimeFormat {
  const fields = { weekday: 'short', hour: 'numeric', minute: 'numeric', hourCycle: 'h23' } as const;

  try {
    return new Intl.DateTimeFormat('en-US', { ...fields, timeZone });
  } catch {
    // An old phone may not know a new zone.
    return new Intl.DateTimeFormat('en-US', fields);
  }
}
