import { expect, test } from 'vitest';
import { SYSTEM } from '@/db/transact';
import { addShift, addSite, addTime, addTimeOff, addUser } from '@/demo/wiw/builders';
import { CONTRARY_QUIRKS } from '@/demo/wiw/quirks';
import { retryMessages } from '@/lib/outbox/resolve';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { unassignShift } from '@/lib/shifts/unassign';
import { addEntry } from '@/lib/time-clock/office/add';
import { deleteEntry } from '@/lib/time-clock/office/delete';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { scanShifts } from '@/lib/wheniwork/scans/scan-shifts';
import { goBack, previewReturn } from '@/lib/wheniwork/transition/go-back';
import { type CompanyOptions, smallAccount } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { entriesOf } from '@/tests/support/working-day';
import { findDifferences } from '../parity/differences';
import { adminActions, hoursFrom, listPushes, readWork, wiwHoursFrom } from './admin-actions';

async function aCompanyAlone(options: CompanyOptions) {
  const company = await aCompany(options);
  await company.scan();

  const office = await adminActions(company);
  await office.cutOver();

  return { company, office };
}

test('what When I Work cannot take is listed and kept, and goes once it has the doctor and the hospital', async () => {
  const account = smallAccount();
  const [user, open] = [addUser(account), addShift(account)];
  const { company, office } = await aCompanyAlone({ account });

  const dee = await office.addDoctor('Dee Newcomer', 'dee@example.com');
  await office.addHospital('Birch Clinic', false);
  const birch = await office.addHospital('Birch Clinic');
  await office.assign(await company.shiftOf(open), dee);

  const worked = await office.offer(-9, { hospital_id: birch.id });
  await office.assign(worked, await company.personOf(user));
  await office.act((tx, acting) => addEntry(tx, acting, worked.id, hoursFrom(-9), 'No signal'));

  const plan = await previewReturn(company.db);
  expect(plan).toMatchObject({ shifts: 0, entries: 0 });
  expect(plan.stuck.filter(({ href }) => href).map(({ remark }) => remark)).toEqual([
    'When I Work has never heard of Dee Newcomer.',
    'When I Work has never heard of Birch Clinic.',
    'It has to wait for its shift.',
  ]);
  expect(await office.unmetFor('mirror')).toEqual(['Nothing is waiting to be sent back']);

  const work = await readWork(company);
  await office.goBack();
  await company.deliver();
  company.wiw.office.editShift(open.id, { is_shared: true });
  await company.scan();

  expect((await listPushes(company)).map(({ state }) => state)).toEqual(['parked', 'parked', 'waiting']);
  expect(await readWork(company)).toEqual(work);

  const added = addUser(account, { email: 'Dee@example.com' });
  const site = addSite(account, { name: 'birch clinic' });
  await company.scan(scanEntities);
  await company.write((tx) => retryMessages(tx, office.origin.actor));
  await company.deliver();

  expect(await listPushes(company)).toEqual([]);
  expect(account.shifts).toMatchObject([{ user_id: added.id }, { user_id: user.id, site_id: site.id }]);
  expect(account.times).toMatchObject([{ user_id: user.id, shift_id: account.shifts[1]?.id }]);
  expect(await readWork(company)).toEqual(work);
});

test('hours are freed before they are filled again, for an account that refuses overlaps', async () => {
  const account = smallAccount();
  const user = addUser(account);
  const [first, second] = [50, 98].map((hours) => addShift(account, wiwHoursFrom(hours)));
  const [dropped, cancelled, past] = [48, 96, -30].map((hours) =>
    addShift(account, { ...wiwHoursFrom(hours), user_id: user.id }),
  );
  addTime(account, { ...wiwHoursFrom(-29), shift_id: past!.id });

  const { company, office } = await aCompanyAlone({ account, quirks: CONTRARY_QUIRKS });
  const { shiftOf } = company;
  const doctor = await company.personOf(user);
  const [entry] = await entriesOf(company, doctor);

  await office.act(async (tx, acting) => unassignShift(tx, acting, await shiftOf(dropped!)));
  await office.act(async (tx, acting) => cancelShift(tx, acting, await shiftOf(cancelled!), 'Closed'));
  for (const shift of [first!, second!]) await office.assign(await shiftOf(shift), doctor);

  await office.act((tx, acting) => deleteEntry(tx, acting, entry!, 'Wrong hours'));
  await office.act((tx, acting) => addEntry(tx, acting, entry!.shift_id!, hoursFrom(-30), 'Right hours'));

  const { sent } = await previewReturn(company.db);
  expect(sent.filter(({ remark }) => remark === 'To be deleted there')).toHaveLength(2);

  await office.goBack();
  await company.deliver();

  expect(await listPushes(company)).toEqual([]);
  expect(account.shifts.filter(({ user_id }) => user_id === user.id)).toHaveLength(3);
  expect(account.times).toMatchObject([wiwHoursFrom(-30)]);
  expect(await findDifferences(company)).toEqual([]);
});

test('a shift that was changed in both apps meanwhile is left for an admin to decide', async () => {
  const account = smallAccount();
  const shift = addShift(account);
  const { company, office } = await aCompanyAlone({ account });

  await office.act(async (tx, acting) =>
    editShift(tx, acting, await company.shiftOf(shift), { notes: 'Ours' }),
  );
  company.wiw.office.editShift(shift.id, { notes: 'Theirs' });

  await office.goBack();
  await company.deliver();

  expect(await listPushes(company)).toEqual([
    { state: 'parked', error: 'It was changed in When I Work meanwhile.' },
  ]);
  expect([shift.notes, (await company.shiftOf(shift)).notes]).toEqual(['Theirs', 'Ours']);
});

test('a change that began in standalone and ends after going back still reaches When I Work', async () => {
  const account = smallAccount();
  const shift = addShift(account);
  const { company } = await aCompanyAlone({ account });
  const { id } = await company.shiftOf(shift);

  const acting = await company.locum.acting();
  await goBack(company.db, { actor: SYSTEM, source: 'command' }, 'coexist');
  await company.write((tx) => editShift(tx, acting, { id }, { notes: 'Just in time' }));
  await company.deliver();

  expect(shift.notes).toBe('Just in time');
});

test('what When I Work owns follows it again, as the preview said, and what Locum owns stays', async () => {
  const account = smallAccount();
  const ann = addUser(account, { first_name: 'Ann', last_name: 'Reyes', email: 'ann@example.com' });
  const left = addUser(account, { first_name: 'Ben', last_name: 'Okafor' });
  addTimeOff(account, { user_id: ann.id });

  const company = await aCompany({ account });
  const { db, personOf, scan, write } = company;
  await scan();
  account.users.pop();
  const office = await adminActions(company);
  await office.cutOver();
  expect((await previewReturn(db)).undone).toEqual([]);

  await write(async (tx) => {
    const edit = (wiwId: number, fields: object) =>
      tx.updateTable('people').set(fields).where('wiw_id', '=', wiwId).execute();

    await edit(ann.id, {
      is_active: false,
      email: 'ann@home.example',
      phone: '+19195550199',
      position_ids: [],
      circle: 'alpha',
      is_admin: true,
    });
    await edit(left.id, { is_active: true });
    await tx.updateTable('hospitals').set({ name: 'Alder Vets', radius_metres: 99 }).execute();
    await tx.updateTable('regions').set({ is_active: false }).execute();
    await tx.updateTable('company').set({ name: 'Renamed' }).execute();
    await tx.deleteFrom('time_off').execute();
  });

  expect((await previewReturn(db)).undone.map(({ subject, remark }) => `${subject}. ${remark}`)).toEqual([
    'Renamed. Name: from Renamed to Example Relief Vets.',
    'Raleigh. Active: from No to Yes.',
    'Alder Vets. Name: from Alder Vets to Alder Animal Hospital.',
    'Ann Reyes. E-mail: from ann@home.example to ann@example.com. Phone: from (919) 555-0199 to (919) 555-0100. Active: from No to Yes. Admin: from Yes to No. Positions: from none to General Practice.',
    'Ben Okafor. Active: from Yes to No.',
    expect.stringMatching(/^Ann Reyes's time off\. It comes back/),
  ]);

  await office.goBack();

  expect(await personOf(ann)).toMatchObject({
    is_active: true,
    email: 'ann@example.com',
    phone: '+19195550100',
    circle: 'alpha',
    is_admin: false,
  });
  expect(await personOf(left)).toMatchObject({ is_active: false });
  expect(await db.selectFrom('hospitals').selectAll().execute()).toMatchObject([
    { name: 'Alder Animal Hospital', radius_metres: 99 },
  ]);
  expect(await db.selectFrom('time_off').selectAll().execute()).toHaveLength(1);
  expect((await previewReturn(db)).undone).toEqual([]);
});

test('a doctor who has left both apps meanwhile is not active again for a moment, even if When I Work is down', async () => {
  const account = smallAccount();
  const user = addUser(account);
  const { company, office } = await aCompanyAlone({ account });
  const { db, personOf, scan, watchAudits, wiw } = company;

  await db.updateTable('people').set({ is_active: false }).where('wiw_id', '=', user.id).execute();
  wiw.office.deactivateUser(user.id);
  const audits = await watchAudits();

  wiw.isDown = true;
  expect(await office.goBack()).toBe(false);
  wiw.isDown = false;
  await scan();

  expect(await personOf(user)).toMatchObject({ is_active: false });
  expect((await audits()).filter(({ table_name }) => table_name === 'people')).toEqual([]);
});

test.each([
  ['full', scanShifts],
  ['entity', scanEntities],
])(
  'a company that has gone back already, with a doctor left inactive, is put right by the %s scan',
  async (_, scanner) => {
    const company = await aCompany();
    const user = addUser(company.account);
    await company.scan();
    await company.db.updateTable('people').set({ is_active: false }).where('wiw_id', '=', user.id).execute();

    await company.scan(scanner);

    expect(await company.personOf(user)).toMatchObject({ is_active: true });
  },
);
