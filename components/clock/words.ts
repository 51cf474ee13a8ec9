// The words that the phone must make by itself when it has no signal. They match those of `lib/time/words`, which
// would bring a large library with it.

const formats = new Map<string | undefined, Intl.DateTimeFormat>();

/** "7:05:09" */
export function elapsedWords(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');

  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** "10 h", "7 h 30 min" or "45 min" */
export function minutesWords(total: number): string {
  const hours = Math.floor(total / 60);
  const minutes = total % 60;

  if (hours === 0) return `${minutes} min`;
  return minutes === 0 ? `${hours} h` : `${hours} h ${minutes} min`;
}

/** "8:05 am", or "7 am Wed" on another day than `sinceAt`. With no zone, it is in the phone's own. */
export function clockTimeWords(at: number, zone: string | undefined, sinceAt = at): string {
  const { weekday, hour, minute } = readWallClock(at, zone);
  const day = weekday === readWallClock(sinceAt, zone).weekday ? '' : ` ${weekday}`;

  if (minute === 0 && hour % 12 === 0) return hour === 0 ? 'midnight' : `noon${day}`;

  const minutes = minute === 0 ? '' : `:${String(minute).padStart(2, '0')}`;
  return `${hour % 12 || 12}${minutes} ${hour < 12 ? 'am' : 'pm'}${day}`;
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
