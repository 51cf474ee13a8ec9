import { expect, test } from 'vitest';
import { splitIntoBatches } from '@/lib/wheniwork/mirror/batches';
import { times } from '@/lib/wheniwork/mirror/entities/timekeeping';
import { readAnswer } from '@/lib/wheniwork/mirror/reading';

test('punches go with the batch of their time, and whatever has no time with the first', () => {
  const body = {
    times: [...[1, 2, 3, 4, 5].map((id) => ({ id, user_id: 9, start_time: '2027-01-01' })), { id: 6 }],
    punches: [...[3, 1, 6, 4].map((time_id) => ({ id: time_id * 10, time_id })), { id: 70 }],
  };
  const ids = (records: { id: number | null }[] = []) => records.map(({ id }) => id);

  const batches = splitIntoBatches(readAnswer(times, { body, asOf: new Date() }), 2);

  expect(
    batches.map(({ rows, unreadable, parts }) => [rows, parts?.rows, unreadable, parts?.unreadable].map(ids)),
  ).toEqual([
    [[1, 2], [10, 60], [6], [70]],
    [[3, 4], [30, 40], [], []],
    [[5], [], [], []],
  ]);
});
