import { describe, expect, test } from 'vitest';
import { readForm } from '@/app/_server/actions/form';
import { PROFILE_FORM } from '@/app/_server/forms/profile-fields';
import { addSite } from '@/demo/wiw/builders';
import { compareVersions } from '@/lib/audit/compare';
import { listMarkedHospitals, type Mark, markHospital } from '@/lib/hospitals/marks';
import { saveProfile } from '@/lib/hospitals/profile/save-profile';
import { getPerson, type Person } from '@/lib/people/person';
import { loadBriefer } from '@/lib/shifts/briefing';
import { findDetails } from '@/lib/shifts/details';
import { findEarlierVersion } from '@/lib/shifts/news/earlier-version';
import { SHIFT_NOTICES } from '@/lib/shifts/news/notices';
import { getShift } from '@/lib/shifts/shift';
import { after, before, DAY, HOUR } from '@/lib/time/spans';
import { outcomeOf } from '@/tests/support/office';
import { insertHospital } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { aHospital } from '@/tests/support/staff';
import { changeShift } from '@/tests/support/working-day';

const company = sharedCompany();

const PROFILE = {
  phone: '+19195550142',
  contact: 'Dana Whitlock',
  parking: 'Behind the <b>kennels</b>',
  ask_for: 'Owen',
  species: 'Dogs and cats',
  software: 'Paper charts',
  appointment_minutes: 30,
};

describe('a profile', () => {
  const save = (editor: Person, id: number) => company.write((tx) => saveProfile(tx, editor, id, PROFILE));

  const read = (fields: Record<string, string>) =>
    readForm(new URLSearchParams({ hospital: '1', ...fields }), PROFILE_FORM);

  test('is kept by the office, and by a manager for their own hospitals only', async () => {
    const { hospital, admin, manager, doctor } = await aHospital(company);
    const other = await insertHospital(company.db, { name: 'Birch' });

    expect(await save(manager, hospital.id)).toEqual(PROFILE);
    expect(outcomeOf(await save(manager, other.id))).toBe('not_theirs');
    expect(outcomeOf(await save(await doctor('Ann'), hospital.id))).toBe('not_theirs');
    expect(await save(admin, other.id)).toEqual(PROFILE);
    expect(outcomeOf(await save(admin, 999_999))).toBe('gone');
  });

  test('is not pushed, and outlasts a change to its site', async () => {
    const { admin } = await aHospital(company);
    const site = addSite(company.account, { name: 'Cedar' });
    const imported = company.db.selectFrom('hospitals').selectAll().where('wiw_id', '=', site.id);
    const outbox = company.db.selectFrom('outbox').select('id');
    await company.scan();

    const waiting = await outbox.execute();
    await save(admin, (await imported.executeTakeFirstOrThrow()).id);
    expect(await outbox.execute()).toEqual(waiting);

    Object.assign(site, { name: 'Cedar Vets', address: '1 Elm St, Denver, CO 80202' });
    await company.scan();
    expect(await imported.executeTakeFirst()).toMatchObject({ ...PROFILE, name: 'Cedar Vets' });
  });

  test('is read as people type it', () => {
    expect(read({ phone: '919.555.0142', species: ' Cats ', appointment_minutes: '20 MIN' })).toMatchObject({
      phone: '+19195550142',
      species: 'Cats',
      parking: '',
      appointment_minutes: 20,
    });
  });

  test.each<[Record<string, string>, string]>([
    [{ phone: '555' }, 'phone number'],
    [{ parking: 'x'.repeat(301) }, 'Where to park can be at most 300'],
    [{ appointment_minutes: '0' }, 'from 5 to 240'],
    [{ appointment_minutes: '7.5' }, 'whole number'],
  ])('refuses bad input, case %#', (fields, words) => {
    expect(read(fields)).toEqual({ problem: expect.stringContaining(words) });
  });

  test('is in the reminder, as it stands when that is sent', async () => {
    const { hospital, admin, doctor, shift } = await aHospital(company);
    const person = await doctor('Ann');
    const { id, starts_at } = await shift(person);
    await save(admin, hospital.id);

    const reader = { db: company.db, person, now: new Date(), can: {} };
    const letter = await SHIFT_NOTICES.reminder.word({ shiftId: id, starts_at }, reader as never, []);

    expect(letter?.facts?.slice(-3)).toEqual([
      ['Parking', PROFILE.parking],
      ['Ask for', 'Owen'],
      ['Their phone', '(919) 555-0142'],
    ]);
  });
});

describe("a shift's page", () => {
  async function brief(doctor: Person, { id }: { id: number }, hidesNotes = false) {
    const shift = (await findDetails(company.db, id))!;

    return (await loadBriefer(company.db, doctor, [shift], new Date()))(shift, { hidesNotes });
  }

  test('has the profile, less its private parts for a doctor who is not offered the shift', async () => {
    const { doctor, shift } = await aHospital(company, { ...PROFILE, latitude: 36, longitude: -78 });
    const ann = await doctor('Ann', { home_latitude: 35, home_longitude: -78, home_name: 'Home' });
    const open = await shift();
    const practice = { species: 'Dogs and cats', software: 'Paper charts', appointments: '30 min' };

    expect(await brief(ann, open)).toMatchObject({
      distance: '69 miles from home, in a straight line',
      profile: { ...practice, phone: { href: 'tel:+19195550142' }, parking: PROFILE.parking, askFor: 'Owen' },
    });
    expect((await brief(ann, open, true)).profile).toEqual(practice);
  });

  test("counts the doctor's own shifts there that are over, unless they never came", async () => {
    const { doctor, shift } = await aHospital(company);
    const [ann, ben, cara] = [await doctor('Ann'), await doctor('Ben'), await doctor('Cara')];
    const ago = (days: number) => ({
      starts_at: before(new Date(), days * DAY),
      manual_status: 'completed' as const,
    });

    for (const days of [2, 3]) await shift(ann, ago(days));
    await shift(ann, { ...ago(4), manual_status: 'no_show' });
    await shift(ben, ago(5));
    await (await aHospital(company)).shift(cara, ago(2));
    const coming = await shift(ann);

    expect((await brief(ann, coming)).timesWorked).toBe('You have worked here 2 times');
    expect((await brief(ben, coming)).timesWorked).toBe('You have worked here once');
    expect(await brief(cara, coming)).toMatchObject({ timesWorked: undefined, distance: undefined });
  });

  test('knows the times before the last change, and none from before the doctor had it', async () => {
    const { doctor, shift } = await aHospital(company);
    const held = await shift(await doctor('Ann'));
    const earlier = async () => findEarlierVersion(company.db, await getShift(company.db, held.id));
    const later = after(held.starts_at, HOUR);

    await changeShift(company, held, { starts_at: later });
    await changeShift(company, held, { notes: 'Bring boots' });
    expect(await earlier()).toMatchObject({ starts_at: held.starts_at, ends_at: held.ends_at });

    await changeShift(company, held, { starts_at: after(later, HOUR) });
    expect(await earlier()).toMatchObject({ starts_at: later });

    await changeShift(company, held, { doctor_id: (await doctor('Ben')).id });
    expect(await earlier()).toBeUndefined();
  });
});

describe('a star or a hiding', () => {
  const set = (doctor: Person, id: number, mark: Mark) =>
    company.write((tx) => markHospital(tx, doctor.id, id, mark));

  const listMarks = async ({ id }: Person) =>
    (await listMarkedHospitals(company.db, await getPerson(company.db, id))).map(({ mark }) => mark);

  test('replaces the other, is safe to repeat, and needs a hospital that exists', async () => {
    const { hospital, doctor } = await aHospital(company);
    const ann = await doctor('Ann');

    await set(ann, hospital.id, 'starred');
    const audits = await company.watchAudits();
    await set(ann, hospital.id, 'starred');
    expect(outcomeOf(await set(ann, 999_999, 'hidden'))).toBe('gone');
    expect(await audits()).toEqual([]);

    await set(ann, hospital.id, 'hidden');
    expect(await listMarks(ann)).toEqual(['hidden']);
    await set(ann, hospital.id, 'none');
    expect(await listMarks(ann)).toEqual([]);
  });

  test('is not lost to others that are made at the same time', async () => {
    const ann = await (await aHospital(company)).doctor('Ann');
    const hospitals = await Promise.all(['A', 'B', 'C'].map((name) => insertHospital(company.db, { name })));

    await Promise.all(hospitals.map(({ id, name }) => set(ann, id, name === 'B' ? 'hidden' : 'starred')));

    expect(await listMarks(ann)).toEqual(['starred', 'hidden', 'starred']);
  });

  test('names its hospital in the audit trail', async () => {
    const { id } = await insertHospital(company.db, { name: 'Elm Vets' });
    const [was, now] = [{ hidden_hospital_ids: [] }, { hidden_hospital_ids: [id] }];

    expect(await compareVersions(company.db, 'people', was, now, 'UTC')).toMatchObject([
      { label: 'Hidden hospitals', now: 'Elm Vets' },
    ]);
  });
});
