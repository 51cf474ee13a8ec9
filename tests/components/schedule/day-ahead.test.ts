import { expect, test } from 'vitest';
import type { Unsent } from '@/components/clock/face/replay';
import { findDayAhead, listShiftRows, markUnsent } from '@/components/schedule/day-ahead';
import type { WeekView } from '@/lib/shifts/own-schedule/weeks';
import { dayInZone, weekWords } from '@/lib/time/relative-days';
import { HOUR } from '@/lib/time/spans';
import type { ClockState } from '@/lib/time-clock/clock-state';

const at = (time: string) => Date.parse(`2027-03-${time}Z`);

const SHIFTS = [
  { id: 1, startsAt: at('09T09:00'), endsAt: at('09T18:00') },
  { id: 2, startsAt: at('09T18:00'), endsAt: at('09T23:00') },
];

const WEEKS = [
  {
    start: '2027-03-08',
    total: '',
    rows: SHIFTS.map(({ id, ...span }) => ({ ...span, briefing: { id }, marks: { status: 'filled' } })),
  },
] as WeekView[];

const CLOCK: ClockState = {
  personId: 1,
  readAt: at('08T22:00'),
  open: [],
  shifts: SHIFTS.map(({ id, startsAt, endsAt }) => ({
    id,
    place: '',
    when: '',
    opens: '',
    opensAt: startsAt - HOUR / 2,
    endsAt,
    isWorked: false,
  })),
};

const punch = (direction: Unsent['direction'], time: string) =>
  ({ direction, shiftId: 1, at: at(time) }) as Unsent;
const IN = punch('in', '09T08:55');

test.for([
  ['the evening before', '08T22:00', [], [1, undefined, false]],
  ['the same schedule, ten minutes before the start', '09T08:50', [], [1, 'in', false]],
  ['an unsent clock-in', '09T09:00', [IN], [1, 'out', false]],
  ['an unsent break', '09T12:10', [IN, punch('break_start', '09T12:00')], [1, 'out', false]],
  ['an unsent clock-out', '09T17:00', [IN, punch('out', '09T16:59')], [2, undefined, false]],
  ['still on its clock as the next shift begins', '09T18:05', [IN], [2, 'in', true]],
  ['when all are over', '09T23:00', [], [undefined, undefined, false]],
] as const)('the top of the schedule: %s', ([, time, unsent, expected]) => {
  const { next, punch, isOnOtherClock } = findDayAhead(WEEKS, CLOCK, [...unsent], at(time));

  expect([next?.briefing.id, punch, isOnOtherClock]).toEqual(expected);
});

test('a shift with an unsent punch is marked by the last of them', () => {
  const listMarks = (unsent: Unsent[]) =>
    listShiftRows(markUnsent(WEEKS, unsent)).map(({ marks }) => marks.punched);

  expect(listMarks([IN])).toEqual(['in', undefined]);
  expect(listMarks([IN, punch('out', '09T16:59')])).toEqual(['out', undefined]);
});

test("the phone turns the day at the hospital's midnight, and the week at the company's first day", () => {
  expect(['10T04:59', '10T05:00'].map((time) => dayInZone(at(time), 'America/New_York'))).toEqual([
    '2027-03-09',
    '2027-03-10',
  ]);
  expect(
    ['2027-03-06', '2027-03-07', '2027-03-14', '2027-03-21'].map((today) =>
      weekWords('2027-03-07', today, 7),
    ),
  ).toEqual(['Next week', 'This week', 'Last week', 'Mar 7 to 13']);
});
