// rrule is given local times as if they were UTC, and never a zone, since with one its answers depend on the server's own.
import * as rrule from 'rrule';
import { after, before, DAY, lengthOf, overlaps, type Span } from '@/lib/time/spans';
import { instantNear, localTextOf } from '@/lib/time/zones';
import type { Availability } from './availability';

// Node sees the package as CommonJS, and a bundler sees its modules.
const { RRule }: typeof rrule = Reflect.get(rrule, 'default') ?? rrule;

type Series = Pick<Availability, 'starts_at' | 'ends_at' | 'time_zone' | 'recurrence' | 'repeats_until_at'>;

export type Rule = Partial<rrule.Options>;

/** Undefined for no rule, for one that cannot be read, and for one that could keep rrule searching for seconds. */
export function readRule(recurrence: string): Rule | undefined {
  const line = recurrence
    .toUpperCase()
    .split(/\s+/)
    .find((part) => part.includes('FREQ='));
  if (!line) return undefined;

  try {
    const rule = RRule.parseString(line);

    return isSafeToExpand(rule) ? rule : undefined;
  } catch {
    return undefined;
  }
}

/** The times of a series that overlap a span. One whose rule cannot be read has only its first. */
export function listOccurrences(series: Series, span: Span): Span[] {
  const { time_zone: zone, repeats_until_at } = series;
  const rule = readRule(series.recurrence);
  if (!rule) return overlaps(series, span) ? [series] : [];

  const toWall = (at: Date): Date => new Date(`${localTextOf(at, zone)}Z`);
  const toInstant = (wall: Date): Date => instantNear(wall.toISOString().slice(0, 16), zone);

  const first = { starts_at: toWall(series.starts_at), ends_at: toWall(series.ends_at) };
  const length = lengthOf(first);

  return new RRule(
    { ...rule, dtstart: first.starts_at, until: rule.until && toWall(rule.until), tzid: null },
    true,
  )
    .between(before(toWall(span.starts_at), length + DAY), after(toWall(span.ends_at), DAY), true)
    .map((start) => ({ starts_at: toInstant(start), ends_at: toInstant(after(start, length)) }))
    .filter((time) => overlaps(time, span) && (!repeats_until_at || time.starts_at <= repeats_until_at));
}

/** The rule's own English, for one that Locum's form could not have made: "every 2 weeks on Tuesday". */
export function ruleWords(rule: Rule): string {
  return new RRule({ ...rule, until: null }).toText();
}

/** rrule looks for the next time up to the year 9999, so a rule must not be both frequent and able to match nothing. */
function isSafeToExpand({ freq, interval = 1, ...parts }: Rule): boolean {
  const allowed = {
    [RRule.DAILY]: interval % 7 === 0 ? [] : ['byweekday'],
    [RRule.WEEKLY]: ['byweekday'],
    [RRule.MONTHLY]: ['byweekday', 'bymonthday', 'bysetpos'],
    [RRule.YEARLY]: ['byweekday', 'bymonthday', 'bysetpos', 'bymonth'],
  }[Number(freq)];

  return (
    allowed !== undefined &&
    interval >= 1 &&
    [parts.byweekday ?? []].flat().every((weekday) => weekday !== undefined) &&
    Object.keys(parts).every((part) => ['count', 'until', 'wkst', ...allowed].includes(part))
  );
}
