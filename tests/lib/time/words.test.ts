import { expect, test } from 'vitest';
import { MINUTE } from '@/lib/time/spans';
import { dayWords, lengthWords, nearDayWords, spanWords } from '@/lib/time/words';

test.each([
  [
    '2027-03-09T13:00Z',
    '2027-03-09T23:00Z',
    { day: 'Tue, Mar 9', hours: '8 am to 6 pm', length: '10 h', zone: 'EST' },
  ],
  ['2027-03-09T17:00Z', '2027-03-10T05:00Z', { hours: 'noon to midnight', isOvernight: false }],
  [
    '2028-01-01T00:05Z',
    '2028-01-01T12:00Z',
    { day: 'Fri, Dec 31', hours: '7:05 pm to 7 am Sat', isOvernight: true },
  ],
  [
    '2027-03-14T00:00Z',
    '2027-03-14T11:00Z',
    { length: '11 h', clockChange: expect.stringContaining('forward 1 h') },
  ],
  [
    '2027-11-06T23:00Z',
    '2027-11-07T12:00Z',
    { length: '13 h', clockChange: expect.stringContaining('back 1 h') },
  ],
])('%s to %s is put in the words of New York', (start, end, words) => {
  expect(spanWords({ starts_at: new Date(start), ends_at: new Date(end) }, 'America/New_York')).toMatchObject(
    words,
  );
});

test('a length is in hours and minutes, and never below nothing', () => {
  expect([45, 450, 59.9, -5].map((minutes) => lengthWords(minutes * MINUTE))).toEqual([
    '45 min',
    '7 h 30 min',
    '1 h',
    '0 min',
  ]);
});

test('a day shows its year only when that is not this one, and the next two days have names', () => {
  const days = ['2027-12-30', '2027-12-31', '2028-01-01'];

  expect(days.map((day) => dayWords(day, '2027-12-31'))).toEqual([
    'Thu, Dec 30',
    'Fri, Dec 31',
    'Sat, Jan 1, 2028',
  ]);
  expect(days.map((day) => nearDayWords(day, '2027-12-31'))).toEqual([undefined, 'Today', 'Tomorrow']);
});
