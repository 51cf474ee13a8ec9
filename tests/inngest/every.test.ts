import { parseCronItems } from 'graphile-worker';
import { expect, test } from 'vitest';
import { every } from '@/inngest/every';

const INTERVALS = [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60, 120, 180, 240, 360, 480, 720, 1440];

/** The minutes of a day at which the embedded runner would fire. */
function firingsOf(pattern: string) {
  const [item] = parseCronItems([{ task: 'job', match: pattern }]);

  return Array.from({ length: 1440 }, (_, minute) => minute).filter((minute) =>
    item?.match({ min: minute % 60, hour: Math.floor(minute / 60), date: 1, month: 1, dow: 1 }),
  );
}

test.each([0, 7, 37])(
  'every interval that the settings allow fires evenly, with an offset of %i',
  (offset) => {
    for (const minutes of INTERVALS) {
      const expected = Array.from(
        { length: 1440 / minutes },
        (_, turn) => (offset % minutes) + turn * minutes,
      );

      expect(firingsOf(every(minutes, offset)), `every ${minutes}`).toEqual(expected);
    }
  },
);
