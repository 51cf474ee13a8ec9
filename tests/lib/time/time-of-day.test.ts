import { expect, test } from 'vitest';
import { readTimeOfDay, timeOfDayWords } from '@/lib/time/time-of-day';

test.each([
  ['00:00', ['12am', '12:00am', '12 AM', '24:00', '2400', '24', '0', 'midnight', ' Midnight ']],
  ['00:30', ['12:30 am', '0:30', '0030']],
  ['08:00', ['8', '08', '8a', '8 a.m.', '800', '08:00:00']],
  ['08:30', ['0830', '830', '8:30', '8.30', '08:30:15.000']],
  ['12:00', ['noon', '12 noon', '12', '12pm']],
  ['20:30', ['8:30 pm', '8:30PM', '830p', '8:30\u202fp.m.', '2030', '20:30']],
])('%s can be typed as %j', (time, ways) => {
  expect(ways.map(readTimeOfDay)).toEqual(ways.map(() => time));
});

test.each([
  '',
  '8:',
  '8:5',
  '8.5',
  '8:60',
  '25',
  '24:30',
  '24 pm',
  '13 pm',
  '0 am',
  '08:30 EST',
  '8-6',
  'constructor',
])('"%s" is not guessed at', (text) => expect(readTimeOfDay(text)).toBeUndefined());

test('every time is read back as it is worded', () => {
  const times = Array.from({ length: 24 * 60 }, (_, minute) =>
    new Date(minute * 60_000).toISOString().slice(11, 16),
  );

  expect(times.map((time) => readTimeOfDay(timeOfDayWords(time)))).toEqual(times);
});
