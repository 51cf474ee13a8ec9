// Times of day as people type them. Shared with the browser, so it imports no library.
import { timeWords } from './clock-words';

/** On the 24-hour clock, as `08:30`. */
export type TimeOfDay = string;

const NAMED: Record<string, TimeOfDay> = {
  noon: '12:00',
  midday: '12:00',
  '12noon': '12:00',
  midnight: '00:00',
  '12midnight': '00:00',
};

// A time field may send seconds.
const CLOCK =
  /^(?<hour>\d{1,2})(?:[:.]?(?<minute>[0-5]\d)|:(?<exact>[0-5]\d):[0-5]\d(?:\.\d+)?)?\s*(?:(?<half>[ap])\.?\s?(?:m\.?)?)?$/;

/**
 * Reads `8`, `0830`, `8:30 pm`, `noon` and the like. Without am or pm it is the 24-hour clock, on which `24:00` is
 * midnight. Undefined unless all of the text is understood.
 */
export function readTimeOfDay(typed: string): TimeOfDay | undefined {
  const text = typed.trim().toLowerCase();

  const name = text.replace(/\s/g, '');
  if (Object.hasOwn(NAMED, name)) return NAMED[name];

  const parts = CLOCK.exec(text)?.groups;
  if (!parts) return undefined;

  const minute = parts.minute ?? parts.exact ?? '00';
  if (parts.hour === '24' && minute === '00' && !parts.half) return '00:00';

  const hour = readHour(Number(parts.hour), parts.half);

  return hour === undefined ? undefined : `${String(hour).padStart(2, '0')}:${minute}`;
}

export function timeOfDayWords(time: TimeOfDay): string {
  const minutes = minutesIntoDay(time);

  return timeWords({ hour: Math.floor(minutes / 60), minute: minutes % 60 });
}

export function minutesIntoDay(time: TimeOfDay): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

/** The reverse of `minutesIntoDay`. */
export function timeOfDayAt(minutes: number): TimeOfDay {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

function readHour(hour: number, half?: string): number | undefined {
  if (!half) return hour < 24 ? hour : undefined;
  if (hour < 1 || hour > 12) return undefined;

  return (hour % 12) + (half === 'p' ? 12 : 0);
}
