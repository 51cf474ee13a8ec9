import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { seededRandom } from '@/demo/company/random';
import { makeDayReader } from '@/lib/spreadsheets/cells/day';
import { addDays } from '@/lib/time/days';

const TODAY = '2027-01-02';
const readDay = makeDayReader([], TODAY);

test.each([
  '2027-03-15',
  '2027/3/15',
  '3/15/2027',
  '3/15/27',
  '3 / 15 / 27',
  '03-15-2027',
  '3.15.2027',
  '20270315',
  'Mon, Mar 15, 2027',
  'MONDAY 3/15/27',
  '3/15/2027 (Mon)',
  'March 15th 2027',
  "Mar 15 '27",
  'Mar-15-2027',
  '15 Mar 2027',
  '15-Mar-27',
  '15MAR2027',
  '15th of March, 2027',
  '46461',
  '46461.0',
  '3/15/2027 0:00',
  '3/15/2027 12:00:00 AM',
  '2027-03-15T00:00:00',
  '2027-03-15T00:00:00.000Z',
  '2027–03–15',
  '３／１５／２０２７',
])('%s is March 15, 2027', (text) => {
  expect(readDay(text)).toEqual({ day: '2027-03-15', isYearAssumed: false });
});

test.each([
  ['Sept. 5, 2027', '2027-09-05', false],
  ['6/1/98', '1998-06-01', false],
  ['6/1/35', '2035-06-01', false],
  ['3/15', '2027-03-15', true],
  ['Mon Mar 15', '2027-03-15', true],
  ['15-Mar', '2027-03-15', true],
  ['Mar 27', '2027-03-27', true],
  ['12/28', '2026-12-28', true],
  ['8/15', '2027-08-15', true],
])('%s is %s', (text, day, isYearAssumed) => {
  expect(readDay(text)).toEqual({ day, isYearAssumed });
});

test.each([
  ['Tue, Mar 15, 2027', 'March 15, 2027 is a Monday'],
  ['Tue 3/15', 'March 15, 2027 is a Monday'],
  ['15/3/2027', 'has the day before the month'],
  ['Mar-27', 'could be a day in March or March of a year'],
  ['3/2027', 'has no day of the month'],
  ['March 2027', 'has no day of the month'],
  ['2/30/2027', 'is not a day that exists'],
  ['2/29', 'is not a day that exists in 2027'],
  ['13/13/2027', 'is not a day that exists'],
  ['3/15/0227', 'is not in a year from 1950 to 2099'],
  ['3/15/2027 8:00', 'has a time of day'],
  ['3/15/202', 'is not a date'],
  ['12345', 'is not a date'],
  ['2027', 'is not a date'],
  ['Marble 15', 'is not a date'],
  ['3/15-3/17', 'is not a date'],
  ['1 '.repeat(500_000), 'is not a date'],
])('misread %#: $1', (text, words) => {
  expect(readDay(text)).toEqual({ refused: 'misread', message: expect.stringContaining(words) });
});

test('a file that has the day first casts doubt on the dates that could be either', () => {
  const read = makeDayReader(['03/04/2027', '25/04/2027 08:00'], TODAY);

  expect(read('03/04/2027')).toMatchObject({
    message:
      '"03/04/2027" could be March 4 or April 3, since "25/04/2027" in this file has the day first. Put the month first in every date.',
  });
  expect(read('04/04/2027')).toMatchObject({ day: '2027-04-04' });
  expect(read('2027-03-04')).toMatchObject({ day: '2027-03-04' });
});

test('one slip in a file that has the month first casts none', () => {
  const read = makeDayReader(['25/04/2027', '04/26/2027'], TODAY);

  expect(read('03/04/2027')).toMatchObject({ day: '2027-03-04' });
});

test('any day comes back from any way of writing it', () => {
  const random = seededRandom(1);
  const formats = ['yyyy-MM-dd', 'M/d/yy', 'MM.dd.yyyy', 'yyyyMMdd', 'DDDD', 'ccc, DD', 'd-MMM-yy', 'D tt'];

  for (let run = 0; run < 300; run++) {
    const day = addDays('1990-01-01', random.between(0, 24_000));
    const date = DateTime.fromISO(day, { zone: 'utc', locale: 'en-US' });

    for (const text of formats.map((format) => date.toFormat(format))) {
      expect(readDay(text), text).toEqual({ day, isYearAssumed: false });
    }
  }
});
