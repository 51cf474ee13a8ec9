import { DateTime } from 'luxon';
import { DAY } from '../durations';
import type { Json } from '../http/answer';
import { invalid } from '../refusals';
import type { Call } from './route';

export const LONGEST_RANGE = 90 * DAY;

export interface Window {
  start: number;
  end: number;
}

export const ALL_TIME: Window = { start: -Infinity, end: Infinity };

export function readWindow({ query }: Call, fallback: Window, suffix = ''): Window {
  const start = query.instant(`start${suffix}`);
  const end = query.instant(`end${suffix}`);
  if (start !== undefined && end !== undefined && end < start)
    throw invalid('The range ends before it starts');

  return { start: start ?? fallback.start, end: end ?? fallback.end };
}

/** For the lists that take bare dates, where an inclusive end takes in the whole of its day. */
export function readDays(call: Call, fallback: Window): Window {
  const { start, end } = readWindow(call, fallback);
  if (!call.world.quirks.inclusiveEdges || !Number.isFinite(end)) return { start, end };

  return { start, end: DateTime.fromMillis(end, { zone: call.wire.zone }).endOf('day').toMillis() };
}

export function daysFromNow(from: number, to: number): Window {
  const now = Date.now();

  return { start: now + from * DAY, end: now + to * DAY };
}

export function cutToLongestRange({ start, end }: Window): Window {
  return { start, end: Math.min(end, start + LONGEST_RANGE) };
}

export function touches({ world }: Call, window: Window, start: number, end: number): boolean {
  return world.quirks.inclusiveEdges
    ? start <= window.end && end >= window.start
    : start < window.end && end > window.start;
}

export function echo({ wire }: Call, { start, end }: Window): Json {
  return { start: wire.date(start), end: wire.date(end) };
}
