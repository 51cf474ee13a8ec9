import { beforeAll, expect, test } from 'vitest';
import type { Person } from '@/lib/people/person';
import { checkBooking, checkShiftsForDoctor, checkShiftsTogether } from '@/lib/shifts/booking/check';
import type { Booker } from '@/lib/shifts/booking/rule';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { viewShift } from '@/lib/shifts/shopping/view-shift';
import { takeShift } from '@/lib/shifts/take';
import { after, HOUR } from '@/lib/time/spans';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';

const company = sharedCompany({ mode: 'standalone' });

/** The start of Tuesday, March 2, in New York. */
const MIDNIGHT = new Date('2100-03-02T05:00Z');
const DEGREES_IN_A_MILE = 1 / 69.093;

const PLACES = {
  Alder: { latitude: 35, longitude: -78 },
  Birch: { latitude: 35 + 90 * DEGREES_IN_A_MILE, longitude: -78 },
  Cedar: { zip_latitude: 35 + 20 * DEGREES_IN_A_MILE, zip_longitude: -78 },
  Nearby: { latitude: 35 + 3 * DEGREES_IN_A_MILE, longitude: -78 },
  Unplaced: {},
};

type Plan = [from: number, to: number, at?: keyof typeof PLACES];

const hospitalIds = new Map<string, number>();

beforeAll(async () => {
  for (const [name, place] of Object.entries(PLACES))
    hospitalIds.set(name, (await insertHospital(company.db, { name, ...place })).id);
});

function aShift([from, to, at = 'Alder']: Plan, doctor?: Person): Promise<Shift> {
  return insertShift(company.db, {
    starts_at: after(MIDNIGHT, from * HOUR),
    ends_at: after(MIDNIGHT, to * HOUR),
    hospital_id: hospitalIds.get(at),
    doctor_id: doctor?.id ?? null,
  });
}

async function aDoctorWith(...plans: Plan[]): Promise<Person> {
  const doctor = await insertDoctor(company.db, { name: 'Ann Reyes' });
  for (const plan of plans) await aShift(plan, doctor);

  return doctor;
}

async function sentencesOn(wanted: Plan, held: Plan[], by: Booker = 'doctor'): Promise<string[]> {
  const findings = await checkBooking(company.db, await aDoctorWith(...held), await aShift(wanted), { by });

  return findings.map(({ sentence }) => sentence);
}

const onDays = (...days: number[]): Plan[] => days.map((day) => [day * 24 + 8, day * 24 + 16]);

test.each<[string, Plan, Plan[], string[]]>([
  [
    'a start 90 miles away as another ends',
    [14, 20],
    [[8, 14, 'Birch']],
    [
      'Too little time to drive: you would have none, and it takes an estimated 2 h 15 min. This is about 90 mi from your shift at Birch, Tue, Mar 2, 8 am to 2 pm EST.',
    ],
  ],
  [
    'a drive on each side, one of them to a ZIP code',
    [12, 15],
    [
      [8, 11, 'Birch'],
      [15.25, 18, 'Cedar'],
    ],
    ['you would have only 1 h, and', 'about 20 mi from your shift at Cedar, Tue, Mar 2, 3:15 pm'],
  ],
  ['just time to drive', [14.25, 20], [[8, 12, 'Birch']], []],
  ['the same hospital', [14, 20], [[8, 14]], []],
  ['a hospital across town', [14, 20], [[8, 14, 'Nearby']], []],
  ['a hospital with no position', [14, 20, 'Unplaced'], [[8, 14, 'Birch']], []],
  ['an overlap, which is only a clash', [13, 30], [[8, 14, 'Birch']], ['Clashes with your shift at Birch']],
  [
    'a day straight after a night',
    [8, 17],
    [[-4, 8]],
    [
      'Too little rest: you would have under 8 hours between this and your shift at Alder, Mon, Mar 1, 8 pm to 8 am Tue EST.',
    ],
  ],
  ['a short night', [15, 23], [[30, 38]], ['Too little rest']],
  ['a night of eight hours', [15, 23], [[31, 39]], []],
  ['a split day', [8, 12], [[17, 22]], []],
  [
    'the third of three short shifts',
    [18, 24],
    [
      [6, 12],
      [12, 18],
    ],
    ['your shift at Alder, Tue, Mar 2, noon to 6 pm'],
  ],
  [
    'the end of a chain that began days before',
    [8, 20],
    [
      [-46, -34],
      [-28, -16],
      [-10, 2],
    ],
    [
      'A very long stretch: you would work 48 h without 8 hours of rest, counting your shift at Alder, Mon, Mar 1, 2 pm to 2 am Tue EST, and 2 others.',
    ],
  ],
  [
    'a stretch with a double booking in it',
    [8, 17],
    [
      [-4, 8],
      [-4, 8],
    ],
    ['Too little rest'],
  ],
  ['a sixth day', [8, 16], onDays(-7, -5, -4, -3, -2, -1), []],
  [
    'a seventh day',
    [20, 23],
    onDays(-6, -5, -4, -3, -2, -1),
    ['at least 7 days in a row, counting your shift at Alder, Mon, Mar 1'],
  ],
  ['the day before six', [1, 4], onDays(1, 2, 3, 4, 5, 6), ['No day off']],
  ['the day between two runs', [8, 16], onDays(-3, -2, -1, 1, 2, 3), ['No day off']],
])('%s', async (_, wanted, held, expected) => {
  expect(await sentencesOn(wanted, held)).toEqual(expected.map((words) => expect.stringContaining(words)));
});

test('the office reads the same warnings about the doctor', async () => {
  expect(await sentencesOn([8, 17], [[-4, 8, 'Birch']], 'office')).toEqual([
    expect.stringMatching(
      /^Too little time to drive: Ann Reyes would have none, .* 90 mi from their shift at Birch/,
    ),
    expect.stringMatching(/^Too little rest: Ann Reyes would have .* their shift at Birch/),
  ]);
});

test('a warned shift can be taken, and a warning goes when the hospital turns out to be near', async () => {
  const { db, locum } = company;
  const { id } = await insertHospital(db, { name: 'Misplaced', ...PLACES.Birch });
  const doctor = await aDoctorWith([8, 14]);
  const shift = await insertShift(db, { starts_at: after(MIDNIGHT, 14 * HOUR), hospital_id: id });
  const check = () => checkBooking(db, doctor, shift, { by: 'doctor' });

  expect(await check()).toMatchObject([{ severity: 'warning' }]);
  expect(
    await takeShift(await locum.takeContext(), { doctor, shiftId: shift.id, terms: termsOf(shift) }),
  ).toMatchObject({ outcome: 'taken' });

  await db.updateTable('hospitals').set(PLACES.Nearby).where('id', '=', id).execute();
  expect(await check()).toEqual([]);
});

test('a shift that is by request warns before the bid', async () => {
  const doctor = await aDoctorWith([-4, 8]);
  const { id } = await insertShift(company.db, {
    starts_at: after(MIDNIGHT, 8 * HOUR),
    needs_approval: true,
  });

  expect(
    await viewShift({ db: company.db, mode: 'standalone', hasRequests: true }, doctor, id),
  ).toMatchObject({
    standing: { is: 'by_request', warnings: [expect.stringContaining('Too little rest')] },
  });
});

test('shifts that are ticked together are checked against each other', async () => {
  const doctor = await aDoctorWith([80, 88]);
  const plans: Plan[] = [
    [8, 14, 'Birch'],
    [14, 20],
    [32, 40],
    [32, 40],
    [80, 84],
    [128, 136],
  ];
  const shifts = await Promise.all(plans.map((plan) => aShift(plan)));

  const together = await checkShiftsTogether(company.db, doctor, shifts, { by: 'doctor' });
  const apart = await checkShiftsForDoctor(company.db, doctor, shifts, { by: 'doctor' });

  expect([...together.values()].map((found) => found.map(({ sentence }) => sentence))).toEqual([
    [expect.stringContaining('about 90 mi from the shift that you ticked at Alder')],
    [expect.stringContaining('about 90 mi from the shift that you ticked at Birch')],
    ['Clashes with the shift that you ticked at Alder, Wed, Mar 3, 8 am to 4 pm EST.'],
    ['Clashes with the shift that you ticked at Alder, Wed, Mar 3, 8 am to 4 pm EST.'],
    [expect.stringContaining('Clashes with your shift at Alder')],
    [],
  ]);
  expect([...apart.values()].map(({ length }) => length)).toEqual([0, 0, 0, 0, 1, 0]);
});
