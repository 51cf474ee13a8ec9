import { lengthOf, MINUTE } from '@/lib/time/spans';
import { dateWords, lengthWords, spanWords, timeWords } from '@/lib/time/words';
import { dayAt, wallClock } from '@/lib/time/zones';
import { countBreakMinutes } from '@/lib/time-clock/entries/breaks';
import type { Correction } from '@/lib/time-clock/entry';
import type { Minutes } from '@/lib/time-clock/hours/hours';
import type { Line } from '@/lib/time-clock/timesheet';

/** "8:02 am to 6:10 pm", and why it is longer or shorter than it looks, if it is. */
export function clockedWords({ entry, zone }: Pick<Line, 'entry' | 'zone'>): {
  hours: string;
  clockChange?: string;
} {
  if (!entry) return { hours: 'No time recorded' };
  if (!entry.ends_at) return { hours: `${timeWords(wallClock(entry.starts_at, zone))}, no clock-out yet` };

  return spanWords({ starts_at: entry.starts_at, ends_at: entry.ends_at }, zone);
}

/** "8 h 20 min", or "-45 min" */
export function minutesWords(minutes: number): string {
  if (minutes === 0) return '0 h';

  return `${minutes < 0 ? '-' : ''}${lengthWords(Math.abs(minutes) * MINUTE)}`;
}

/** "+45 min", for a correction. */
export function changeWords(minutes: number): string {
  return `${minutes > 0 ? '+' : ''}${minutesWords(minutes)}`;
}

/** "1,204.50" */
export function writeHours(hours: number): string {
  return hours.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',');
}

/** "+0.75", for a correction. */
export function signHours(hours: number): string {
  return `${hours > 0 ? '+' : ''}${writeHours(hours)}`;
}

/** "2 h overtime and 1 h double time", or nothing. */
export function overtimeWords({ overtimeMinutes, doubleMinutes }: Minutes, write = minutesWords): string {
  return [
    overtimeMinutes !== 0 && `${write(overtimeMinutes)} overtime`,
    doubleMinutes !== 0 && `${write(doubleMinutes)} double time`,
  ]
    .filter(Boolean)
    .join(' and ');
}

type Dated = Pick<Line, 'day' | 'zone'>;

/** "8 am to 4 pm, 30 min break": the entry as it is, to set beside what was approved or is asked for. */
export function recordedWords(line: Dated & Pick<Line, 'entry'>): string {
  const { entry } = line;
  if (!entry?.ends_at) return clockedWords(line).hours;

  return timesWords(line, entry.starts_at, entry.ends_at, countBreakMinutes(entry) || null);
}

/** The times that were approved before the entry changed, if it did. */
export function approvedWords(line: Dated & Pick<Line, 'entry'>): string | undefined {
  const approval = line.entry?.earlier_approval;
  if (!approval?.ends_at) return undefined;

  const { starts_at, ends_at, break_minutes } = approval;

  return timesWords(line, new Date(starts_at), new Date(ends_at), break_minutes || null);
}

/** Whether it is deleted with the very times that were approved, so that striking them out says it all. */
export function isDeletedAsApproved(line: Dated & Pick<Line, 'entry'>): boolean {
  return Boolean(line.entry?.deleted_at) && approvedWords(line) === recordedWords(line);
}

/** "9 am to 5 pm Fri (32 h in all)", so that a wrong day shows. Undefined for a request that proposes no times. */
export function proposedWords(line: Dated, request: Correction): string | undefined {
  const { starts_at, ends_at, break_minutes } = request;
  if (!starts_at || !ends_at) return undefined;

  const length = minutesWords(Math.round(lengthOf({ starts_at, ends_at }) / MINUTE));

  return `${timesWords(line, starts_at, ends_at, break_minutes)} (${length} in all)`;
}

/** With the day, if that is not the line's own. */
function timesWords({ day, zone }: Dated, starts_at: Date, ends_at: Date, rest: number | null): string {
  const startsOn = dayAt(starts_at, zone);

  return [
    startsOn !== day && dateWords(startsOn),
    spanWords({ starts_at, ends_at }, zone).hours,
    rest !== null && (rest === 0 ? 'no break' : `${minutesWords(rest)} break`),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The line's request, while it waits for its answer. */
export function findWaiting({ correction }: Pick<Line, 'correction'>): Correction | undefined {
  return correction?.resolved_at === null ? correction : undefined;
}
