import { beforeAll, expect, test } from 'vitest';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import type { Site } from '@/demo/wiw/records';
import type { HospitalForm } from '@/lib/hospitals/edit/draft';
import { type Answers, submitHospital } from '@/lib/hospitals/submit-hospital';
import type { Person } from '@/lib/people/person';
import { HOUR } from '@/lib/time/spans';
import { accepted, actingAs, insertAdmin } from '@/tests/support/office';
import { sharedCompany } from '@/tests/support/shared-company';
import { inDays } from '@/tests/support/wiw';

const DENVER = '12 Alder St, Denver, CO 80202';
const CARY = '12 Alder St, Cary, NC 27511';

const company = sharedCompany();
let admin: Person;

beforeAll(async () => {
  admin = await insertAdmin(company.db);
});

const addByAddress = (name: string, address: string) =>
  addSite(company.account, { name, address, latitude: 0, longitude: 0 });

const hospitalOf = ({ id }: Site) =>
  company.db.selectFrom('hospitals').selectAll().where('wiw_id', '=', id).executeTakeFirstOrThrow();

async function submit(site: Site, form: Partial<HospitalForm>, answers?: Answers) {
  const { id } = await hospitalOf(site);
  const whole = { chosenZone: null, radius_metres: null, ...form };

  return actingAs(
    company.db,
    admin,
    'coexist',
  )((tx, acting) => submitHospital(tx, acting, id, whole, answers));
}

async function readMail() {
  await company.deliver();
  const mail = company.mailbox.mail.splice(0);

  return (email: string | null) => mail.find(({ to }) => to.includes(email ?? '-'))?.text;
}

function bookAt(site: Site) {
  const doctor = addUser(company.account);
  const held = { site_id: site.id, user_id: doctor.id, notified_at: Date.now() - HOUR };

  return { doctor, shift: addShift(company.account, { ...inDays(5), ...held }) };
}

test("a site is placed by its address, and an admin's corrections outlast a scan", async () => {
  const [site, old] = [addByAddress('Birch', DENVER), addByAddress('Cedar', DENVER)];
  await company.scan();
  expect(await hospitalOf(site)).toMatchObject({
    state: 'CO',
    time_zone: 'America/Denver',
    zip_latitude: 39.7491,
  });

  accepted(await submit(site, { state: 'WY', chosenZone: 'America/Phoenix', phone: '+13035550142' }));
  // As an earlier release left it.
  await company.db
    .updateTable('hospitals')
    .set({ time_zone: null, zip_latitude: null, zip_longitude: null })
    .where('wiw_id', '=', old.id)
    .execute();

  Object.assign(site, { latitude: 39.74, longitude: -104.99 });
  old.name = 'Cedar Vets';
  await company.scan();

  expect(await hospitalOf(site)).toMatchObject({ state: 'WY', latitude: 39.74 });
  expect(await hospitalOf(old)).toMatchObject({ name: 'Cedar Vets', time_zone: null });

  site.address = CARY;
  await company.scan();
  expect(await hospitalOf(site)).toMatchObject({
    state: 'NC',
    time_zone: 'America/Phoenix',
    phone: '+13035550142',
  });
});

test('a site that moves to another zone leaves its shifts, and its doctors and the office hear', async () => {
  const site = addByAddress('Dogwood', CARY);
  const { doctor, shift } = bookAt(site);
  await company.scan();
  await readMail();

  site.address = DENVER;
  await company.scan();
  const mailTo = await readMail();

  expect((await company.shiftOf(shift)).starts_at.getTime()).toBe(shift.start_time);
  expect(mailTo(doctor.email)).toMatch(/Dogwood is on Denver time.*New York time.* M[SD]T/s);
  expect(mailTo(admin.email)).toContain('It has 1 coming shift. None has moved');

  for (const address of [CARY, DENVER]) {
    site.address = address;
    await company.scan();
  }
  expect((await readMail())(doctor.email)).toBeUndefined();
});

test('a new address reaches the doctors who are booked there once, and a retyped one does not', async () => {
  const site = addByAddress('Fir', CARY);
  const { doctor } = bookAt(site);

  async function mailAfter(...addresses: string[]) {
    for (const address of addresses) {
      site.address = address;
      await company.scan();
    }
    await company.deliver();

    return company.mailbox.mail
      .splice(0)
      .filter(({ to, text }) => to.includes(doctor.email ?? '-') && /new address|is on/.test(text))
      .map(({ text }) => text);
  }

  expect(await mailAfter(CARY, '12  ALDER St. Cary NC 27511')).toEqual([]);
  expect(await mailAfter('9 Oak St, Cary, NC 27511', CARY)).toEqual([]);
  expect(await mailAfter('9 Oak St, Cary, NC 27511', DENVER)).toEqual([
    expect.stringMatching(
      /Fir has a new address.*Denver, CO 80202.*12 Alder St, Cary.*Fir is on Denver time/s,
    ),
  ]);
});

test('shifts that keep their local times move in When I Work too, and their doctors hear', async () => {
  const site = addByAddress('Elm', CARY);
  const { doctor, shift } = bookAt(site);
  const start = shift.start_time;
  await company.scan();
  await readMail();

  const form = { chosenZone: 'America/Denver' };
  const question = await submit(site, form);
  const stamp = 'stamp' in question ? question.stamp : '';
  accepted(await submit(site, form, { zone: { stamp, keep: 'local times' } }));
  const mailTo = await readMail();

  expect(company.account.shifts.find(({ id }) => id === shift.id)?.start_time).toBe(start + 2 * HOUR);
  expect(mailTo(doctor.email)).toMatch(/Elm is on Denver time/);
  expect(mailTo(doctor.email)).toMatch(/Your shift has changed/);
  expect(mailTo(admin.email)).toBeUndefined();
});
