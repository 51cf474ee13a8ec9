import { describe, expect, onTestFinished, test } from 'vitest';
import type { Person } from '@/lib/people/person';
import { isRefusal } from '@/lib/refusal';
import { approveShift } from '@/lib/shifts/approve';
import { assignShift } from '@/lib/shifts/assign';
import { checkAssignedDoctor } from '@/lib/shifts/booking/assigned';
import { checkBooking, checkDoctorsForShift, checkShiftsForDoctor } from '@/lib/shifts/booking/check';
import type { Rule } from '@/lib/shifts/booking/rule';
import { BOOKING_RULES } from '@/lib/shifts/booking/rules';
import { timeOffWords } from '@/lib/shifts/booking/wording';
import { editShift } from '@/lib/shifts/edit';
import { editOwnShift } from '@/lib/shifts/hospital/manage';
import { clashFor } from '@/lib/shifts/moves/availability';
import { publishShift } from '@/lib/shifts/publish';
import type { ShiftFacts } from '@/lib/shifts/save';
import { setManualStatus } from '@/lib/shifts/set-status';
import { getShift, termsOf } from '@/lib/shifts/shift';
import { clashFinderFor } from '@/lib/shifts/shopping/clashes';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { viewShift } from '@/lib/shifts/shopping/view-shift';
import { takeShift } from '@/lib/shifts/take';
import { firstRefusal } from '@/lib/shifts/takes/policies';
import { after, DAY, HOUR } from '@/lib/time/spans';
import { insertCredential } from '@/tests/support/licenses';
import { type Act, actingAs } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertNamed, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';

const company = sharedCompany({ mode: 'standalone' });

const aDoctor = (fields = {}) => insertDoctor(company.db, { name: 'Ann Reyes', ...fields });
const act: Act = async (work) => actingAs(company.db, await aDoctor({ is_admin: true }))(work);
const refusalIn = (result: unknown) => (isRefusal(result) ? result.message : undefined);

/** Tuesday 9 March, 8 am to 4 pm in New York. */
function aTuesday() {
  const starts_at = new Date('2100-03-09T13:00Z');

  return { starts_at, ends_at: after(starts_at, 8 * HOUR) };
}

type Facts = Partial<ShiftFacts> & { starts_at: Date };

/** Each tries to get this doctor onto a shift with these facts, and returns the sentence that stopped it. */
const PATHS: Record<string, (doctor: Person, facts: Facts) => Promise<string | undefined>> = {
  async take(doctor, facts) {
    const shift = await insertShift(company.db, facts);
    const input = { doctor, shiftId: shift.id, terms: termsOf(shift) };
    const result = await takeShift(await company.locum.takeContext(), input);

    return result.outcome === 'refused' ? result.message : undefined;
  },

  async "the shift's page"(doctor, facts) {
    const { id } = await insertShift(company.db, facts);
    const view = await viewShift({ db: company.db, mode: 'standalone' }, doctor, id);

    return view ? (view.standing.is === 'barred' ? view.standing.clash : undefined) : 'unseen';
  },

  async 'the list'(doctor, facts) {
    const card = await cardFor(doctor, facts);

    return card ? card.clash : 'unseen';
  },

  async assign(doctor, facts) {
    const { id } = await insertShift(company.db, facts);

    return refusalIn(await act((tx, acting) => assignShift(tx, acting, { id }, doctor.id)));
  },

  async edit(doctor, facts) {
    const starts_at = after(facts.starts_at, 30 * DAY);
    const { id } = await insertShift(company.db, { doctor_id: doctor.id, starts_at });

    return refusalIn(await act((tx, acting) => editShift(tx, acting, { id }, facts)));
  },

  async publish(doctor, facts) {
    const { id } = await insertShift(company.db, { ...facts, doctor_id: doctor.id, is_published: false });

    return refusalIn(await act((tx, acting) => publishShift(tx, acting, { id })));
  },

  async 'clear a status'(doctor, facts) {
    const { id } = await insertShift(company.db, {
      ...facts,
      doctor_id: doctor.id,
      manual_status: 'cancelled',
    });

    return refusalIn(await act((tx, acting) => setManualStatus(tx, acting, { id }, null, 'It is on again')));
  },

  async approve(doctor, facts) {
    const { id } = await insertShift(company.db, { ...facts, doctor_id: doctor.id });

    return refusalIn(await act((tx, acting) => approveShift(tx, acting, { id })));
  },
};

async function cardFor(doctor: Person, facts: Facts) {
  await company.db
    .updateTable('shifts')
    .set({ is_published: false })
    .where('doctor_id', 'is', null)
    .execute();
  const { id } = await insertShift(company.db, facts);
  const shopper = { doctor, filters: { weekdays: [] }, now: after(facts.starts_at, -DAY) };

  return (await listOffers(company.db, shopper)).offers.find((offer) => offer.id === id);
}

function addRule(severity: Rule['severity']) {
  BOOKING_RULES.push({
    name: 'long breaks',
    severity,
    reads: ['break_minutes'],
    check: ({ shift }) => (shift.break_minutes > 120 ? 'The break is too long.' : undefined),
  });
  onTestFinished(() => void BOOKING_RULES.pop());
}

describe.each(Object.keys(PATHS))('%s', (path) => {
  const attempt = PATHS[path]!;
  const isOffice = ['assign', 'edit', 'publish', 'clear a status', 'approve'].includes(path);
  const whose = isOffice ? "Ann Reyes's" : 'your';
  const discreet = path === 'take' ? 'This shift is not open to you. The office can tell you why.' : 'unseen';

  test('obeys a new bar, which is one entry', async () => {
    expect(await attempt(await aDoctor(), { ...aTuesday(), break_minutes: 180 })).toBeUndefined();
    addRule('bar');

    expect(await attempt(await aDoctor(), { ...aTuesday(), break_minutes: 180 })).toBe(
      'The break is too long.',
    );
    expect(await attempt(await aDoctor(), { ...aTuesday(), break_minutes: 30 })).toBeUndefined();
  });

  test('is not stopped by a warning', async () => {
    addRule('warning');

    expect(await attempt(await aDoctor(), { ...aTuesday(), break_minutes: 180 })).toBeUndefined();
  });

  test.each([
    ['position_id', 'positions', "Ann Reyes does not hold this shift's position."],
    ['region_id', 'regions', "Ann Reyes does not work in this shift's region."],
  ] as const)('bars a %s that the doctor lacks', async (field, table, sentence) => {
    const facts = { ...aTuesday(), [field]: await insertNamed(company.db, table, 'Other') };

    expect(await attempt(await aDoctor(), facts)).toBe(isOffice ? sentence : discreet);
  });

  test('names the shift in the way', async () => {
    const [doctor, span] = [await aDoctor(), aTuesday()];
    const hospital = await insertHospital(company.db, { name: 'Birch Clinic', time_zone: 'America/Denver' });
    await insertShift(company.db, { ...span, doctor_id: doctor.id, hospital_id: hospital.id });

    expect(await attempt(doctor, span)).toBe(
      `Clashes with ${whose} shift at Birch Clinic, Tue, Mar 9, 6 am to 2 pm MST.`,
    );
  });

  test('names the time off in the way', async () => {
    const [doctor, span] = [await aDoctor(), aTuesday()];
    const starts_at = after(span.starts_at, -8 * HOUR);
    const period = { doctor_id: doctor.id, starts_at, ends_at: after(starts_at, 2 * DAY) };
    await company.db.insertInto('time_off').values(period).execute();

    expect(await attempt(doctor, span)).toBe(`Falls in ${whose} time off, Tue, Mar 9 to Wed, Mar 10.`);
  });

  test('bars a doctor whose license has run out', async () => {
    const doctor = await aDoctor();
    const hospital = await insertHospital(company.db, { name: 'Birch Clinic', state: 'NC' });
    await insertCredential(company.db, doctor, { valid_through: '2100-03-08' });

    expect(await attempt(doctor, { ...aTuesday(), hospital_id: hospital.id })).toBe(
      `${isOffice ? whose : 'Your'} North Carolina license runs only through Mar 8, 2100.`,
    );
  });

  test('bars a doctor who is kept away from the hospital, and does not tell them so', async () => {
    const hospital = await insertHospital(company.db, { name: 'Birch Clinic' });
    const doctor = await aDoctor({ excluded_hospital_ids: [hospital.id] });

    expect(await attempt(doctor, { ...aTuesday(), hospital_id: hospital.id })).toBe(
      isOffice ? 'Ann Reyes is kept away from this hospital.' : discreet,
    );
    expect(
      await attempt(doctor, {
        starts_at: new Date('2100-03-16T13:00Z'),
        ends_at: new Date('2100-03-16T21:00Z'),
      }),
    ).toBeUndefined();
  });

  test('lets only the office book a doctor who is hidden', async () => {
    expect(await attempt(await aDoctor({ is_hidden: true }), aTuesday())).toBe(
      isOffice ? undefined : discreet,
    );
  });
});

test('a warning is on the card and on the page of both the doctor and the office', async () => {
  addRule('warning');
  const [doctor, facts] = [await aDoctor(), { ...aTuesday(), break_minutes: 180 }];
  const card = await cardFor(doctor, facts);
  const view = await viewShift({ db: company.db, mode: 'standalone' }, doctor, card!.id);

  expect(card?.warning).toBe('The break is too long.');
  expect(view?.standing).toEqual({ is: 'open', warnings: ['The break is too long.'] });
  expect(await checkAssignedDoctor(company.db, { ...view!.shift, doctor_id: doctor.id })).toMatchObject([
    { severity: 'warning', sentence: 'The break is too long.' },
  ]);
});

test.each([
  ['running', null],
  ['over', 7 * HOUR],
])('a shift whose clock is %s can have its hours corrected, but cannot move away', async (_, worked) => {
  const span = aTuesday();
  const { id } = await insertShift(company.db, {
    ...span,
    doctor_id: (await aDoctor()).id,
    clocked_in_at: after(span.starts_at, -HOUR / 4),
    clocked_out_at: worked === null ? null : after(span.starts_at, worked),
  });
  const moveBy = (time: number) =>
    act((tx, acting) =>
      editShift(
        tx,
        acting,
        { id },
        { starts_at: after(span.starts_at, time), ends_at: after(span.ends_at, time) },
      ),
    );

  expect(await moveBy(7 * DAY)).toMatchObject({ refused: 'worked' });
  expect(await moveBy(-DAY)).toMatchObject({ refused: 'worked' });
  expect(await moveBy(HOUR)).toMatchObject({ starts_at: after(span.starts_at, HOUR) });
});

test('a shift cannot be marked cancelled while its doctor is on the clock', async () => {
  const starts_at = after(new Date(), -HOUR);
  const { id } = await insertShift(company.db, {
    starts_at,
    doctor_id: (await aDoctor()).id,
    clocked_in_at: starts_at,
  });

  expect(await act((tx, acting) => setManualStatus(tx, acting, { id }, 'cancelled', 'Closed'))).toMatchObject(
    {
      refused: 'worked',
    },
  );
});

test('an imported shift that breaks a rule can still be edited in other ways', async () => {
  const [doctor, span] = [await aDoctor(), aTuesday()];
  const position_id = await insertNamed(company.db, 'positions', 'Surgery');
  await insertShift(company.db, { ...span, doctor_id: doctor.id });
  const { id } = await insertShift(company.db, { ...span, doctor_id: doctor.id, position_id });
  const edit = (change: object) => act((tx, acting) => editShift(tx, acting, { id }, change));

  expect(await edit({ notes: 'Bring boots' })).toMatchObject({ notes: 'Bring boots' });
  expect(await edit({ ends_at: after(span.ends_at, HOUR) })).toMatchObject({ refused: 'overlap' });
  expect(
    refusalIn(await edit({ starts_at: span.ends_at, ends_at: after(span.ends_at, HOUR) })),
  ).toBeUndefined();
});

test('a shift that has been worked can be approved after its doctor has left', async () => {
  const doctor = await aDoctor({ is_active: false });
  const { id } = await insertShift(company.db, { doctor_id: doctor.id, starts_at: after(new Date(), -DAY) });

  expect(await act((tx, acting) => approveShift(tx, acting, { id }))).toMatchObject({
    approved_at: expect.any(Date),
  });
});

test("a hospital's manager does not learn where else the doctor works", async () => {
  const [doctor, span] = [await aDoctor(), aTuesday()];
  const [own, other] = [
    await insertHospital(company.db, { name: 'Alder' }),
    await insertHospital(company.db, { name: 'Birch' }),
  ];
  const manager = await aDoctor({ is_doctor: false, managed_hospital_ids: [own.id] });
  await insertShift(company.db, { ...span, doctor_id: doctor.id, hospital_id: other.id });
  const { id } = await insertShift(company.db, {
    starts_at: after(span.starts_at, DAY),
    doctor_id: doctor.id,
    hospital_id: own.id,
  });

  expect(await act((tx, acting) => editOwnShift(tx, acting, manager, { id }, span))).toEqual({
    refused: 'overlap',
    message: 'Its doctor could not work it after this change. Call the office.',
  });
});

test('a shift that is being given up is not in the way', async () => {
  const [doctor, span] = [await aDoctor(), aTuesday()];
  const [own, wanted] = [
    await insertShift(company.db, { ...span, doctor_id: doctor.id }),
    await insertShift(company.db, span),
  ];

  expect(await checkBooking(company.db, doctor, wanted, { by: 'doctor' })).toMatchObject([
    { code: 'overlap', sentence: 'You already have an opening on this shift.' },
  ]);
  expect(await checkBooking(company.db, doctor, wanted, { by: 'doctor', givingUp: own.id })).toEqual([]);
});

test('many doctors, or many shifts, take three queries, or six for the office, and each gets its own answer', async () => {
  const { starts_at } = aTuesday();
  const doctors = await Promise.all(Array.from({ length: 12 }, () => aDoctor()));
  const days = doctors.map((_, index) => ({ starts_at: after(starts_at, index * DAY) }));
  const open = await Promise.all(days.map((day) => insertShift(company.db, day)));
  await Promise.all(
    days.map((day, index) => insertShift(company.db, { ...day, doctor_id: doctors[index]!.id })),
  );

  let queries = 0;
  const counting = company.db.withPlugin({
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      queries += 1;
      return result;
    },
  });
  const barred = (answers: Map<number, unknown[]>) => [...answers].filter(([, found]) => found.length > 0);

  const byDoctor = await checkDoctorsForShift(counting, doctors, open[3]!, { by: 'office' });
  const byShift = await checkShiftsForDoctor(counting, doctors[11]!, open, { by: 'doctor' });

  expect(barred(byDoctor)).toMatchObject([[doctors[3]!.id, [{ code: 'overlap' }]]]);
  expect(barred(byShift)).toMatchObject([[open[11]!.id, [{ code: 'overlap' }]]]);
  expect(queries).toBe(6 + 3);
});

test.each([
  ['2027-03-09T05:00Z', '2027-03-10T05:00Z', 'Tue, Mar 9'],
  ['2027-03-09T05:00Z', '2027-03-11T04:59:59Z', 'Tue, Mar 9 to Wed, Mar 10'],
  ['2027-03-09T13:00Z', '2027-03-09T17:00Z', 'Tue, Mar 9, 8 am to noon'],
  ['2027-03-09T17:00Z', '2027-03-11T17:00Z', 'Tue, Mar 9, noon to Thu, Mar 11, noon'],
])('time off from %s to %s is "%s"', (from, to, words) => {
  expect(timeOffWords({ starts_at: new Date(from), ends_at: new Date(to), zone: 'America/New_York' })).toBe(
    words,
  );
});

test("release 1's functions give the rules' answers", async () => {
  const [doctor, span] = [await aDoctor(), aTuesday()];
  const own = await insertShift(company.db, { ...span, doctor_id: doctor.id });
  const shift = await getShift(company.db, (await insertShift(company.db, span)).id);
  const facts = { shift, doctor, commitments: [], timeOff: [], mode: 'standalone', now: new Date() } as const;

  expect(await clashFor(company.db, doctor.id, { ...span, id: 0 })).toBe('overlap');
  expect(await clashFor(company.db, doctor.id, own)).toBeUndefined();
  expect(
    (await clashFinderFor(company.db, doctor.id, new Date()))({ ...span, id: 0, hospital: null }),
  ).toMatch(/^Clashes with your shift/);
  expect(firstRefusal({ ...facts, timeOff: [span] })).toBe('time_off');
  expect(firstRefusal(facts)).toBeUndefined();
});
