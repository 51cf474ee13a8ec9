import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { spaceOut } from '@/lib/jobs/space-out';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function spaced() {
  const [runs, stopping] = [[] as string[], new AbortController()];

  return { runs, stopping, call: spaceOut((value: string) => runs.push(value), 1000, stopping.signal) };
}

test('a call after a quiet time goes at once, and only once', () => {
  const { call, runs } = spaced();

  call('first');
  expect(runs).toEqual(['first']);

  vi.advanceTimersByTime(1000);
  call('second');
  expect(runs).toEqual(['first', 'second']);

  vi.advanceTimersByTime(5000);
  expect(runs).toEqual(['first', 'second']);
});

test('of a burst, the first goes at once and the last after the pause', () => {
  const { call, runs } = spaced();

  for (const value of ['first', 'second', 'last']) call(value);
  vi.advanceTimersByTime(999);
  expect(runs).toEqual(['first']);

  vi.advanceTimersByTime(5000);
  expect(runs).toEqual(['first', 'last']);
});

test('a call that waits is dropped at the signal', () => {
  const { call, runs, stopping } = spaced();

  for (const value of ['first', 'second']) call(value);
  stopping.abort();
  vi.advanceTimersByTime(5000);

  expect(runs).toEqual(['first']);
});
