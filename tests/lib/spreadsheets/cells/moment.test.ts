import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { seededRandom } from '@/demo/company/random';
import { mustSucceed } from '@/lib/refusal';
import { makeDayReader } from '@/lib/spreadsheets/cells/day';
import { readMoment, settleHours, splitHours } from '@/lib/spreadsheets/cells/moment';

const readDay = makeDayReader([], '2027-01-02');
const read = (text: string) => mustSucceed(readMoment(text, readDay));

function settle(hours: string) {
  const [start, end] = mustSucceed(splitHours(hours));

  return settleHours(read(start), read(end));
}

test.each([
  ['08:00', ['8', '8.0', '8a', '8 AM', '8:00:00 a.m.', '0800', '0800 hrs', '800', '0.333333', '８：００']],
  ['08:00', ['1899-12-30 08:00', '1/0/1900 8:00 AM', '8:00\u202fAM']],
  ['08:30', ['8.30', '830', '8.30am']],
  ['12:00', ['noon', '12:00 Noon', '12 pm', '0.5']],
  ['18:00', ['18:00', '6P', '18:00 PM', '0,75']],
  ['00:00', ['midnight', '24:00', '12 am', '0']],
])('a time alone is %s', (time, texts) => {
  for (const text of texts) expect([read(text).time, read(text).day], text).toEqual([time, undefined]);
});

test.each([
  ['2027-03-09', undefined, undefined],
  ['2027-03-09 08:00', '08:00', undefined],
  ['3/9/27 8:00 AM', '08:00', undefined],
  ['Tue, Mar 9, 2027 at 7pm', '19:00', undefined],
  ['Mar 9 2027 0800', '08:00', undefined],
  ['Mar 9, 8 am MST', '08:00', 'MST'],
  ['46455.791666667', '19:00', undefined],
  ['2027-03-09T08:00:00.000Z', '08:00', 'Z'],
  ['2027-03-09T08:00-07:00', '08:00', '-07:00'],
  ['Tue, 09 Mar 2027 08:00:00 -0700', '08:00', '-0700'],
  ['3/9/27 8 PT', '08:00', 'PT'],
  ['3/9/27 8p (Mountain Time)', '20:00', 'Mountain Time'],
  ['3/9/27 8:00 America/Denver', '08:00', 'America/Denver'],
  ['3/8/27 24:00', '00:00', undefined],
])('%s is on March 9', (text, time, zone) => {
  const moment = read(text);

  expect([moment.day?.day, moment.time, moment.zone]).toEqual(['2027-03-09', time, zone]);
});

test.each([
  ['8.5', 'hours with a decimal'],
  ['8.25', 'hours with a decimal'],
  ['0.33', 'rounded'],
  ['25:00', 'is not a time'],
  ['8:60', 'is not a time'],
  ['13 am', 'is not a time'],
  ['8ish', 'is not a date or a time'],
  ['19:00-07:00', 'is not a date or a time'],
  ['15/3/27 8:00', 'has the day before the month'],
])('%s is misread: %s', (text, words) => {
  expect(readMoment(text, readDay)).toMatchObject({ message: expect.stringContaining(words) });
});

test.each([
  ['8am-6pm', '08:00', '18:00'],
  ['8am - 6pm EST', '08:00', '18:00'],
  ['8 – 5', '08:00', '17:00'],
  ['9 to 12', '09:00', '12:00'],
  ['8-5pm', '08:00', '17:00'],
  ['7p-7a', '19:00', '07:00'],
  ['7pm to 7', '19:00', '07:00'],
  ['19:00-07:00', '19:00', '07:00'],
  ['19:00 to 7:00', '19:00', '07:00'],
  ['18:00 to 8:00', '18:00', '08:00'],
  ['18 to 8', '18:00', '08:00'],
  ['6:00 to 22:00', '06:00', '22:00'],
  ['8:00 to 12:00', '08:00', '12:00'],
  ['08:00 to 08:00', '08:00', '08:00'],
  ['16:00 to 24:00', '16:00', '00:00'],
  ['noon until midnight', '12:00', '00:00'],
  ['2027-03-09 8:00 - 2027-03-10 8:00', '08:00', '08:00'],
])('%s is %s to %s', (hours, from, to) => {
  expect(settle(hours)).toEqual({ from, to });
});

test.each([
  ['8:00 to 5:00', 'end', '"5:00" could be 5 am or 5 pm. Write am or pm'],
  ['08:00 to 5:00', 'end', '5 am or 5 pm'],
  ['8:00 to 8:00', 'end', '8 am or 8 pm'],
  ['7:00 pm to 11:00', 'end', '11 am or 11 pm'],
  ['4 pm to 12:00', 'end', 'midnight or noon'],
  ['6 pm to 8', 'end', '8 am or 8 pm'],
  ['7 to 8', 'end', '8 am or 8 pm'],
  ['2 to 10pm', 'start', '2 am or 2 pm'],
  ['2-5pm', 'start', '2 am or 2 pm'],
  ['6-10pm', 'start', '6 am or 6 pm'],
  ['1:00 to 9:00', 'start', '1 am or 1 pm'],
  ['7 to 7', 'start', '7 am or 7 pm'],
  ['24:00 to 08:00', 'start', 'is the end of a day'],
])('%s has a doubtful %s', (hours, side, words) => {
  expect(settle(hours)).toEqual({ refused: 'misread', side, message: expect.stringContaining(words) });
});

test.each(['8am', 'all day', '8-12, 1-5', '2027-03-09', '-'.repeat(1_000_000)])('not hours %#', (text) => {
  expect(splitHours(text)).toMatchObject({ refused: 'misread' });
});

test('any moment comes back from any way of writing it', () => {
  const random = seededRandom(2);
  const formats = ['yyyy-MM-dd HH:mm', "yyyy-MM-dd'T'HH:mm:ssZZ", 'M/d/yy H:mm', 'D tt', 'DDDD, h:mma'];

  for (let run = 0; run < 300; run++) {
    const minutes = random.between(0, 5_000_000);
    const at = DateTime.utc(2025, { locale: 'en-US' }).plus({ minutes });
    const serial = (45_658 + minutes / 1440).toFixed(6);

    for (const text of [serial, ...formats.map((format) => at.toFormat(format))]) {
      expect(read(text), text).toMatchObject({ day: { day: at.toISODate() }, time: at.toFormat('HH:mm') });
    }
  }
});
