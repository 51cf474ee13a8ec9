import { expect, test } from 'vitest';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { findDeskShift } from '@/lib/shifts/desk/list';
import { publishShift } from '@/lib/shifts/publish';
import { getShift } from '@/lib/shifts/shift';
import { unassignShift } from '@/lib/shifts/unassign';
import { assignKnowingly } from '@/lib/staffing/assign-knowingly';
import { compareCandidates } from '@/lib/staffing/rank';
import { getShortlist } from '@/lib/staffing/shortlist';
import { after, before, DAY, HOUR } from '@/lib/time/spans';
import { insertCredential } from '@/tests/support/licenses';
import { sharedCompany } from '@/tests/support/shared-company';
import { aHospital, readMail, takeAs } from '@/tests/support/staff';

const company = sharedCompany({ mode: 'standalone' });

/** A Tuesday. */
const starts_at = new Date('2100-03-09T13:00Z');

async function listFor({ id }: { id: number }, search = '') {
  return getShortlist(
    company.db,
    await company.locum.acting(),
    (await findDeskShift(company.db, id))!,
    search,
  );
}

const livingAt = (home_latitude: number) => ({ home_latitude, home_longitude: -78 });

test('the free come first with their facts, then the warned, and the barred have their reasons', async () => {
  const site = await aHospital(company, { zip_latitude: 35, zip_longitude: -78 });
  const shift = await site.shift(undefined, { starts_at });

  await site.doctor('Far Away', livingAt(36));
  await site.doctor('Hidden Away', { ...livingAt(35), is_hidden: true });
  await site.doctor('Gone Away', { is_active: false });
  await site.doctor('Other Work', { position_ids: [] });
  await insertCredential(company.db, await site.doctor('Wrong State'), { state: 'VA' });
  await site.shift(await site.doctor('Busy Then'), { starts_at });

  const regular = await site.doctor('José Muñoz', { ...livingAt(35.2), phone: '+19195550142' });
  await site.shift(regular, { starts_at: after(starts_at, DAY) });
  await site.shift(regular, { starts_at: after(starts_at, 7 * DAY) });
  await site.shift(regular, { starts_at: after(starts_at, 2 * DAY), is_published: false });
  await site.shift(regular, { starts_at: before(new Date(), 9 * DAY), manual_status: 'completed' });
  await site.shift(regular, { starts_at: before(new Date(), 8 * DAY), manual_status: 'no_show' });

  const { free, barred, fit } = await listFor(shift);

  expect(free).toMatchObject([
    {
      name: 'José Muñoz',
      facts: ['14 mi', '8 h that week', 'Worked here once'],
      phone: { words: '(919) 555-0142', href: 'tel:+19195550142' },
    },
    { name: 'Far Away', facts: ['69 mi', '0 h that week', 'New here'] },
    { name: 'Hidden Away', warnings: ['Hidden Away is hidden from the schedule.'], canTake: false },
  ]);
  expect(barred.map(({ bar }) => bar)).toEqual([
    'Wrong State has no North Carolina license on file.',
    "Clashes with Busy Then's shift at Alder Animal Hospital, Tue, Mar 9, 8 am to 4 pm EST.",
    "Other Work does not hold this shift's position.",
  ]);
  expect(fit).toEqual({ reached: 2, unreached: 0 });

  for (const search of ['munoz JOSE', '(919) 555-0142'])
    expect(await listFor(shift, search), search).toMatchObject({
      free: [{ id: regular.id }],
      barred: [],
      fit,
    });
});

test('namesakes are told apart by their addresses', async () => {
  const site = await aHospital(company);
  const twins = [await site.doctor('Sam Lee'), await site.doctor('Sam Lee')];
  await site.doctor('Zoe Only');

  const { free } = await listFor(await site.shift());

  expect(free.map(({ email }) => email)).toEqual([...twins.map(({ email }) => email), undefined]);
});

test.each([
  ['a regular beats a stranger who is a little nearer', { miles: 25, timesWorked: 2 }, { miles: 10 }],
  ['but not one who is far nearer', { miles: 10 }, { miles: 45, timesWorked: 20 }],
  ['a long week counts against', { miles: 20 }, { miles: 10, weekMinutes: 40 * 60 }],
  ['a warning outweighs any distance', { miles: 300 }, { miles: 1, warnings: ['Unavailable'] }],
  ['the busy come before those who never could', { bar: 'Busy' }, { bar: 'No', miles: 1, isEligible: false }],
])('%s', (_, better, worse) => {
  const usual = {
    id: 1,
    name: 'A',
    miles: null,
    weekMinutes: 0,
    timesWorked: 0,
    warnings: [],
    isEligible: true,
  };

  expect(compareCandidates(600)({ ...usual, ...better, name: 'Z' }, { ...usual, ...worse })).toBeLessThan(0);
});

test('the office overrides a warning that it has seen, and never a bar', async () => {
  const site = await aHospital(company);
  const hidden = await site.doctor('Hidden Away', { is_hidden: true });
  const keptAway = await site.doctor('Kept Away', { excluded_hospital_ids: [site.hospital.id] });
  const shift = await site.shift();

  const { free, barred } = await listFor(shift, 'away');
  const stampFor = (id: number) => [...free, ...barred].find((doctor) => doctor.id === id)!.warningsStamp;
  const assign = (doctorId: number, seenWarnings: string) =>
    site.asAdmin((tx, acting) => assignKnowingly(tx, acting, { id: shift.id }, { doctorId, seenWarnings }));

  expect(await assign(keptAway.id, stampFor(keptAway.id))).toMatchObject({ refused: 'not_eligible' });
  expect(await assign(hidden.id, '')).toMatchObject({ refused: 'warned' });
  expect(await assign(hidden.id, stampFor(hidden.id))).toMatchObject({
    doctor_id: hidden.id,
    status: 'filled',
  });
});

test("the office's own assignment is confirmed in one mail, unless it asks for a second approval", async () => {
  const site = await aHospital(company);
  const [ann, ben] = [await site.doctor('Ann Reyes'), await site.doctor('Ben Okafor')];
  const { id } = await site.shift(undefined, { places: 3 });

  expect(await site.asAdmin((tx, acting) => bookDoctor(tx, acting, { id }, ann.id))).toMatchObject({
    status: 'filled',
  });
  expect(
    await site.asAdmin((tx, acting) => bookDoctor(tx, acting, { id }, ben.id, { needsApproval: true })),
  ).toMatchObject({ status: 'assigned' });

  expect((await readMail(company))(ann)).toEqual([expect.stringContaining('It is confirmed.')]);
});

test('a draft is confirmed when it is published, but only for the doctor whom the office chose', async () => {
  const site = await aHospital(company);
  const [ann, ben] = [await site.doctor('Ann Reyes'), await site.doctor('Ben Okafor')];
  const kept = await site.shift(undefined, { is_published: false });
  const reopened = await site.shift(undefined, { is_published: false, starts_at: after(kept.ends_at, HOUR) });

  await site.asAdmin(async (tx, acting) => {
    for (const { id } of [kept, reopened]) await bookDoctor(tx, acting, { id }, ann.id);
    await unassignShift(tx, acting, { id: reopened.id });
    for (const { id } of [kept, reopened]) await publishShift(tx, acting, { id });
  });

  expect(await getShift(company.db, kept.id)).toMatchObject({ status: 'filled', is_preapproved: false });
  expect(await takeAs(company, ben, reopened)).toMatchObject({ shift: { status: 'assigned' } });
});

test('a doctor who would work on with little rest, or who has a draft then, is warned of and does not fit', async () => {
  const site = await aHospital(company);
  const shift = await site.shift(undefined, { starts_at });
  const endingAt = (ends_at: Date, hours: number) => ({ starts_at: before(ends_at, hours * HOUR), ends_at });

  await site.shift(await site.doctor('All Night'), endingAt(before(starts_at, HOUR), 12));
  await site.shift(await site.doctor('Early Start'), endingAt(before(starts_at, HOUR), 3));
  await site.shift(await site.doctor('Day Before'), endingAt(before(starts_at, 8 * HOUR), 12));
  await site.shift(await site.doctor('Has Draft'), { starts_at, is_published: false });

  const { free, fit } = await listFor(shift);

  expect(Object.fromEntries(free.map(({ name, warnings }) => [name, warnings]))).toEqual({
    'Early Start': [],
    'Day Before': [],
    'All Night': [
      expect.stringContaining(
        'under 8 hours between this and their shift at Alder Animal Hospital, Mon, Mar 8',
      ),
    ],
    'Has Draft': [expect.stringContaining("Overlaps Has Draft's draft")],
  });
  expect(fit?.reached).toBe(2);
});

test("the sheet names the doctor's other shifts of those days", async () => {
  const site = await aHospital(company);
  const ann = await site.doctor('Ann Reyes');
  await site.shift(ann, { starts_at: after(starts_at, DAY) });
  await site.shift(ann, { starts_at: after(starts_at, 5 * DAY) });

  expect((await listFor(await site.shift(ann, { starts_at }))).shift.alsoBooked).toEqual([
    'Wed, Mar 10, 8 am to 4 pm at Alder Animal Hospital',
  ]);
});
