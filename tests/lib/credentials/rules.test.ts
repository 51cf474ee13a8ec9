import { expect, onTestFinished, test } from 'vitest';
import { getToday } from '@/lib/company/company';
import { listUncoveredShifts } from '@/lib/credentials/uncovered';
import { warnOfExpiries } from '@/lib/credentials/warn-of-expiries';
import type { Person } from '@/lib/people/person';
import { checkBooking } from '@/lib/shifts/booking/check';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { addDays } from '@/lib/time/days';
import { parseInstant } from '@/lib/time/zones';
import { insertCredential } from '@/tests/support/licenses';
import { sharedCompany } from '@/tests/support/shared-company';
import { aHospital, readMail, takeAs } from '@/tests/support/staff';

const company = sharedCompany({ mode: 'standalone' });

const ZONE = 'America/Denver';
const inDenver = (from: string, to: string) => ({
  starts_at: parseInstant(from, ZONE)!,
  ends_at: parseInstant(to, ZONE)!,
});

async function say(doctor: Person, shift: Shift) {
  return (await checkBooking(company.db, doctor, shift, { by: 'office' }))
    .map(({ sentence }) => sentence)
    .join(' ');
}

test("a license is judged on the shift's days at its hospital, and a renewal opens April", async () => {
  const site = await aHospital(company, { state: 'CO', time_zone: ZONE });
  const other = await aHospital(company, { state: 'UT', time_zone: ZONE });
  const ann = await site.doctor('Ann');
  await insertCredential(company.db, ann, { state: 'CO', valid_through: '2099-03-31' });

  const shifts = await Promise.all(
    [
      inDenver('2099-03-31T08:00', '2099-03-31T18:00'),
      inDenver('2099-03-31T16:00', '2099-04-01T00:00'),
      inDenver('2099-03-31T19:00', '2099-04-01T07:00'),
      inDenver('2099-04-02T08:00', '2099-04-02T18:00'),
      { ...inDenver('2099-03-30T08:00', '2099-03-30T18:00'), hospital_id: other.hospital.id },
    ].map((facts) => site.shift(undefined, facts)),
  );
  const verdicts = () => Promise.all(shifts.map((shift) => say(ann, shift)));

  const ended = "Ann's Colorado license runs only through Mar 31, 2099.";
  expect(await verdicts()).toEqual(['', '', ended, ended, 'Ann has no Utah license on file.']);
  expect(await takeAs(company, ann, shifts[2]!)).toMatchObject({ code: 'unlicensed' });

  await insertCredential(company.db, ann, { state: 'CO', valid_from: '2099-04-01' });
  expect(await verdicts()).toEqual(['', '', '', '', 'Ann has no Utah license on file.']);
});

test('a gap between two licenses is not covered, nor a day before the first', async () => {
  const site = await aHospital(company, { time_zone: ZONE });
  const ann = await site.doctor('Ann');
  await insertCredential(company.db, ann, { valid_from: '2099-03-01', valid_through: '2099-03-31' });
  await insertCredential(company.db, ann, { valid_from: '2099-04-02' });

  expect(
    await say(ann, await site.shift(undefined, inDenver('2099-03-31T08:00', '2099-04-02T08:00'))),
  ).toContain('only through Mar 31');
  expect(await say(ann, await site.shift(undefined, inDenver('2099-02-28T20:00', '2099-03-01T08:00')))).toBe(
    "Ann's North Carolina license is not valid until Mar 1, 2099.",
  );
});

test('a doctor with no license on file is barred only by the setting, whatever their DEA registrations', async () => {
  const site = await aHospital(company);
  const [ann, shift] = [await site.doctor('Ann'), await site.shift()];
  await insertCredential(company.db, ann, { kind: 'dea' });
  const require = (requires_license: boolean) =>
    company.db.updateTable('company').set({ requires_license }).execute();
  onTestFinished(async () => void (await require(false)));

  expect(await say(ann, shift)).toBe('');
  await require(true);
  expect(await say(ann, shift)).toBe('Ann has no North Carolina license on file.');
});

test("a hospital or a shift can require a DEA registration for the hospital's state, and a place keeps the need", async () => {
  const [plain, strict] = [await aHospital(company), await aHospital(company, { needs_dea: true })];
  const [ann, ben] = [await plain.doctor('Ann'), await plain.doctor('Ben')];
  await insertCredential(company.db, ann, { kind: 'dea', state: 'VA' });
  await insertCredential(company.db, ben, { kind: 'dea' });

  const shift = await plain.shift(undefined, { needs_dea: true, places: 2 });

  for (const needy of [shift, await plain.shift(undefined, { hospital_id: strict.hospital.id })])
    expect([await say(ann, needy), await say(ben, needy)]).toEqual([
      'Ann has no North Carolina DEA registration on file.',
      '',
    ]);

  expect(await takeAs(company, ben, shift)).toMatchObject({ shift: { needs_dea: true, places: 1 } });
});

test('where the state is not known any license in date counts, and the office is warned', async () => {
  const site = await aHospital(company, { state: '' });
  const [ann, ben, shift] = [await site.doctor('Ann'), await site.doctor('Ben'), await site.shift()];
  await insertCredential(company.db, ann, { state: 'VA' });
  await insertCredential(company.db, ben, { state: 'VA', valid_through: '2001-01-01' });

  expect(await say(ann, shift)).toBe('The hospital has no state, so a license from any state counts.');
  expect(await takeAs(company, ben, shift)).toMatchObject({ code: 'unlicensed' });
  expect(await takeAs(company, ann, shift)).toMatchObject({ outcome: 'taken' });
});

test('booked shifts that are not covered are listed and never dropped, whatever changed', async () => {
  const site = await aHospital(company, { time_zone: ZONE });
  const ann = await site.doctor('Ann');
  const day = await site.shift(ann, inDenver('2099-03-30T08:00', '2099-03-30T18:00'));
  const evening = await site.shift(ann, inDenver('2099-03-31T18:00', '2099-03-31T23:00'));
  const night = await site.shift(ann, inDenver('2099-03-31T23:00', '2099-04-01T07:00'));
  await site.shift(ann, { ...inDenver('2099-05-01T08:00', '2099-05-01T18:00'), cancelled_at: new Date() });

  const listed = async () =>
    (await listUncoveredShifts(company.db, new Date(), ann.id)).map(({ shift }) => shift.id);
  const changeHospital = (change: object) =>
    company.db.updateTable('hospitals').set(change).where('id', '=', site.hospital.id).execute();
  const all = [day.id, evening.id, night.id];

  expect(await listed()).toEqual([]);
  await insertCredential(company.db, ann, { valid_through: '2099-03-31' });
  expect(await listed()).toEqual([night.id]);
  await insertCredential(company.db, ann, { valid_from: '2099-04-01' });
  expect(await listed()).toEqual([]);

  await changeHospital({ state: 'VA' });
  expect(await listed()).toEqual(all);
  await changeHospital({ state: 'NC', needs_dea: true });
  expect(await listed()).toEqual(all);
  await changeHospital({ needs_dea: false });
  await company.db
    .updateTable('people')
    .set({ excluded_hospital_ids: [site.hospital.id] })
    .where('id', '=', ann.id)
    .execute();
  expect(await listed()).toEqual(all);

  expect(await getShift(company.db, night.id)).toEqual(night);
});

test('the doctor and the office hear once at 60, 30 and 7 days', async () => {
  const site = await aHospital(company);
  const ann = await site.doctor('Ann Reyes');
  const valid_through = addDays(await getToday(company.db, new Date()), 7);
  await insertCredential(company.db, ann, { valid_through });
  await site.shift(ann, inDenver('2099-03-30T08:00', '2099-03-30T18:00'));

  const heard: number[] = [];

  for (const daysLeft of [61, 60, 59, 31, 30, 8, 7, 6, 0, -1]) {
    await warnOfExpiries(company.db, parseInstant(`${addDays(valid_through, -daysLeft)}T12:00`, ZONE)!);
    const mail = await readMail(company);
    if (mail(ann).length + mail(site.admin).length === 0) continue;

    heard.push(daysLeft);
    expect(mail(ann)).toEqual([
      expect.stringMatching(/^Your North Carolina license runs out in 7 days.*not covered: 1 shift/s),
    ]);
    expect(mail(site.admin)).toEqual([expect.stringMatching(/^Ann Reyes's North Carolina license runs out/)]);
  }

  expect(heard).toEqual([60, 30, 7]);
});

test('nobody hears of a license that is renewed or removed, even after the notice was queued, or of a leaver', async () => {
  const site = await aHospital(company);
  const doctors = [
    await site.doctor('Renewed'),
    await site.doctor('Removed'),
    await site.doctor('Left', { is_active: false }),
  ];
  const valid_through = addDays(await getToday(company.db, new Date()), 20);

  await company.db.deleteFrom('credentials').execute();
  for (const doctor of doctors) await insertCredential(company.db, doctor, { valid_through });
  await warnOfExpiries(company.db, new Date());

  await insertCredential(company.db, doctors[0]!, { valid_from: addDays(valid_through, 1) });
  await company.db.deleteFrom('credentials').where('doctor_id', '=', doctors[1]!.id).execute();

  expect([site.admin, ...doctors].flatMap(await readMail(company))).toEqual([]);
});
