import { describe, expect, test } from 'vitest';
import { listAvailability } from '@/lib/availability/availability';
import { listOccurrences, readRule } from '@/lib/availability/recurrence';
import {
  type AvailabilityForm,
  addAvailability,
  removeAvailability,
} from '@/lib/availability/save-availability';
import { availabilityWords } from '@/lib/availability/words';
import { assignShift } from '@/lib/shifts/assign';
import { checkBooking } from '@/lib/shifts/booking/check';
import { addDays } from '@/lib/time/days';
import { DAY } from '@/lib/time/spans';
import { instantNear, localTextOf, startOfDay } from '@/lib/time/zones';
import { aDatabase } from '@/tests/support/fixtures';
import { accepted, actingAs, outcomeOf } from '@/tests/support/office';
import { insertDoctor } from '@/tests/support/records';
import { aTeam } from '@/tests/support/team';

const ZONE = 'America/New_York';
const at = (time: string) => instantNear(`2027-${time}`, ZONE);
const MONDAY = at('03-01T09:00');

// The clocks go forward on 14 March.
const FORMS: [Partial<AvailabilityForm>, words: string, times: string[]][] = [
  [
    { weekdays: [2] },
    'Not on Tuesdays',
    ['03-02T00:00 03-03T00:00', '03-09T00:00 03-10T00:00', '03-16T00:00 03-17T00:00'],
  ],
  [{ firstDay: '2027-03-03', until: '12:00' }, 'Not before noon on Wed, Mar 3', ['03-03T00:00 03-03T12:00']],
  [
    { isPreferred: true, weekdays: [7, 6], lastDay: '2027-03-13' },
    'Prefers to work on Saturdays and Sundays, until Sat, Mar 13',
    ['03-06T00:00 03-07T00:00', '03-07T00:00 03-08T00:00', '03-13T00:00 03-14T00:00'],
  ],
  [
    { weekdays: [6], from: '19:00', until: '07:00' },
    'Not from 7 pm to 7 am on Saturdays',
    ['03-06T19:00 03-07T07:00', '03-13T19:00 03-14T07:00'],
  ],
  [
    { firstDay: '2027-03-12', lastDay: '2027-03-15' },
    'Not from Fri, Mar 12 to Mon, Mar 15',
    ['03-12T00:00 03-16T00:00'],
  ],
  [
    { firstDay: '2027-03-13', lastDay: '2027-03-14', from: '17:30' },
    'Not after 5:30 pm every day from Sat, Mar 13, until Sun, Mar 14',
    ['03-13T17:30 03-14T00:00', '03-14T17:30 03-15T00:00'],
  ],
];

test('an entry reads as it was meant, and keeps its hours when the clocks change', async () => {
  const { db } = await aDatabase();
  const doctor = await insertDoctor(db);
  const act = actingAs(db, doctor, 'standalone', MONDAY);

  for (const [form, words, times] of FORMS) {
    const entry = accepted(
      await act((tx, acting) => addAvailability(tx, acting, doctor, { isPreferred: false, ...form })),
    );
    const found = listOccurrences(entry, { starts_at: MONDAY, ends_at: at('03-18T00:00') });

    expect.soft(availabilityWords(entry)).toBe(words);
    expect
      .soft(
        found.map((time) =>
          [time.starts_at, time.ends_at].map((one) => localTextOf(one, ZONE).slice(5)).join(' '),
        ),
      )
      .toEqual(times);
  }
});

test('a bad entry is refused with its cause, a repeat is one entry, and only its doctor removes it', async () => {
  const { db } = await aDatabase();
  const [doctor, other] = [await insertDoctor(db), await insertDoctor(db)];
  const act = actingAs(db, doctor, 'standalone', MONDAY);
  const add = (form: Partial<AvailabilityForm>) =>
    act((tx, acting) => addAvailability(tx, acting, doctor, { isPreferred: false, ...form }));

  const faults = {
    no_days: {},
    backwards: { firstDay: '2027-03-09', lastDay: '2027-03-08' },
    no_length: { weekdays: [1], from: '09:00', until: '09:00' },
    in_past: { firstDay: '2027-02-27' },
    note_too_long: { weekdays: [1], note: 'x'.repeat(161) },
  };
  for (const [code, form] of Object.entries(faults)) expect(outcomeOf(await add(form))).toBe(code);

  const [entry, again] = await Promise.all([add({ weekdays: [2] }), add({ weekdays: [2] })]);
  expect(again).toEqual(entry);

  const counts = [];
  for (const by of [other, doctor]) {
    await act((tx, acting) => removeAvailability(tx, acting, by, accepted(entry).id));
    counts.push((await listAvailability(db, [doctor.id], MONDAY)).length);
  }
  expect(counts).toEqual([1, 0]);
});

describe("When I Work's rules", () => {
  const series = {
    starts_at: at('03-02T08:00'),
    ends_at: at('03-02T12:00'),
    time_zone: ZONE,
    repeats_until_at: null,
  };
  const daysOf = (recurrence: string) =>
    listOccurrences({ ...series, recurrence }, { starts_at: MONDAY, ends_at: at('04-07T00:00') }).map(
      ({ starts_at }) => localTextOf(starts_at, ZONE).slice(5, 10),
    );

  test.each([
    ['FREQ=WEEKLY;INTERVAL=2', ['03-02', '03-16', '03-30']],
    ['RRULE:FREQ=WEEKLY;BYDAY=TU,TH;COUNT=3', ['03-02', '03-04', '03-09']],
    ['freq=monthly;byday=1TU', ['03-02', '04-06']],
    ['FREQ=DAILY;UNTIL=20270304T120000Z', ['03-02', '03-03']],
    ['DTSTART:20270302T130000Z\nRRULE:FREQ=YEARLY', ['03-02']],
  ])('%j is followed', (rule, expected) => expect(daysOf(rule)).toEqual(expected));

  test.each([
    'FREQ=SECONDLY',
    'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=31',
    'FREQ=WEEKLY;INTERVAL=0',
    'FREQ=WEEKLY;BYDAY=XX',
    'FREQ=SOMETIMES',
    'weekly',
  ])('%s counts only its first time', (rule) => {
    expect(readRule(rule)).toBeUndefined();
    expect(daysOf(rule)).toEqual(['03-02']);
  });
});

test("When I Work's events come in, warn the office without barring, and go when they are deleted, however old", async () => {
  const team = await aTeam();
  const { ann, db } = team;

  const shift = await team.shift(10);
  const start_time = +startOfDay(addDays(shift.starts_on, -30 * 7), ZONE);
  const event = team.wiw.office.addAvailability({
    user_id: ann.wiw_id!,
    type: 1,
    start_time,
    end_time: start_time + DAY,
    all_day: true,
    recurrence: 'FREQ=WEEKLY',
  });
  await team.scanRequests();

  const [entry] = await listAvailability(db, [ann.id], new Date());

  expect(await checkBooking(db, ann, shift, { by: 'doctor' })).toEqual([]);
  expect(await checkBooking(db, ann, shift, { by: 'office' })).toMatchObject([
    {
      severity: 'warning',
      sentence: expect.stringMatching(/^Ann Reyes's availability says "Not on \w+days"\.$/),
    },
  ]);
  expect(outcomeOf(await team.as(team.admin, (tx, acting) => assignShift(tx, acting, shift, ann.id)))).toBe(
    'done',
  );
  expect(outcomeOf(await team.as(ann, (tx, acting) => removeAvailability(tx, acting, ann, entry!.id)))).toBe(
    'owned_by_wiw',
  );

  team.wiw.office.deleteAvailability(event.id);
  await team.scanRequests();

  expect(await listAvailability(db, [ann.id], new Date())).toEqual([]);
});
