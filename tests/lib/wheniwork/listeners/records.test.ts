import { describe, expect, test } from 'vitest';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import { ROLE } from '@/demo/wiw/records';
import { getCompany } from '@/lib/company/company';
import { findActivePersonByEmail } from '@/lib/people/person';
import { findDetails } from '@/lib/shifts/details';
import { addDays } from '@/lib/time/days';
import { aCompany } from '@/tests/support/fixtures';
import { inDays, QUIRK_SETS } from '@/tests/support/wiw';

const LOS_ANGELES = { address: '1 Palm Ave, Pasadena, CA 91101', latitude: 34.15, longitude: -118.14 };

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('a shift arrives with its doctor, hospital, region and position, and follows their changes', async () => {
    const { account, db, personOf, scan, shiftOf, wiw } = await aCompany({ quirks });
    const [doctor, manager] = [addUser(account), addUser(account, { role: ROLE.manager })];
    const site = addSite(account, { name: 'Birch Vets' });
    const day = addDays(new Date().toISOString().slice(0, 10), 30);
    const start_time = Date.parse(`${day}T06:00Z`);
    const shift = addShift(account, { user_id: doctor.id, site_id: site.id, start_time, break_time: 0.5 });
    await scan();

    const details = async () => findDetails(db, (await shiftOf(shift)).id);
    expect(await personOf(manager)).toMatchObject({
      is_doctor: false,
      is_admin: false,
      phone: '+19195550100',
    });
    expect(await details()).toMatchObject({
      doctor_id: (await personOf(doctor)).id,
      hospital: 'Birch Vets',
      town: 'Cary, NC',
      region: 'Raleigh',
      position: 'General Practice',
      break_minutes: 30,
      zone: 'America/New_York',
      starts_on: day,
    });

    Object.assign(site, LOS_ANGELES);
    wiw.office.deactivateUser(doctor.id);
    wiw.office.editUser(manager.id, { phone_number: ' 919-555-0177 ' });
    await scan();

    expect(await personOf(manager)).toMatchObject({ phone: '919-555-0177' });
    expect(await findActivePersonByEmail(db, doctor.email)).toBeUndefined();
    expect(await details()).toMatchObject({
      status: 'open',
      town: 'Pasadena, CA',
      zone: 'America/Los_Angeles',
      starts_on: addDays(day, -1),
    });
  });
});

test('a shift whose doctor When I Work does not describe is not put on offer', async () => {
  const { account, personOf, scan, shiftOf } = await aCompany();
  const shift = addShift(account, { user_id: 987_654, site_id: 0, position_id: 0 });
  await scan();

  expect(await shiftOf(shift)).toMatchObject({ status: 'assigned', hospital_id: null, position_id: null });
  expect(await personOf({ id: 987_654 })).toMatchObject({ is_active: false });
});

test('history from before the first import is no no-show, and later imports leave the cutover alone', async () => {
  const { account, db, scan, shiftOf } = await aCompany();
  const worked = { user_id: addUser(account).id, notified_at: inDays(-40).start_time };
  const [past, coming] = [addShift(account, { ...worked, ...inDays(-30) }), addShift(account, worked)];

  const first = await scan();
  await scan();

  expect((await getCompany(db)).status_cutover_at).toEqual(first.started_at);
  expect(await shiftOf(past)).toMatchObject({ shift_version: 1, status: 'filled' });
  expect(await shiftOf(coming)).toMatchObject({ shift_version: 2, status: 'filled' });
});
