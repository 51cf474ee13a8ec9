import { expect, test } from 'vitest';
import { clockTimeWords, minutesWords } from '@/components/clock/words';
import { MINUTE } from '@/lib/time/spans';
import { lengthWords, timeWords } from '@/lib/time/words';
import { wallClock } from '@/lib/time/zones';

test.each(['America/New_York', 'America/Phoenix', 'Pacific/Honolulu'])(
  'the phone words times as the server does in %s, through a change of the clocks',
  (zone) => {
    for (let step = 0; step < 100; step++) {
      const at = Date.parse('2027-03-13T12:00:00Z') + step * 20 * MINUTE;

      expect(clockTimeWords(at, zone)).toBe(timeWords(wallClock(new Date(at), zone)));
    }
  },
);

test.each([0, 1, 59, 60, 61, 500])('and a length of %i minutes', (minutes) => {
  expect(minutesWords(minutes)).toBe(lengthWords(minutes * MINUTE));
});

test('a time on another day names the day', () => {
  const [start, end] = [Date.parse('2027-03-10T02:00:00Z'), Date.parse('2027-03-10T14:05:00Z')];

  expect(clockTimeWords(end, 'America/Denver', start)).toBe('7:05 am Wed');
});
