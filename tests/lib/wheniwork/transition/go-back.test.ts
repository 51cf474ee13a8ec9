import { expect, test } from 'vitest';
import { SYSTEM } from '@/db/transact';
import { addShift, addSite, addTime, addUser } from '@/demo/wiw/builders';
import { CONTRARY_QUIRKS } from '@/demo/wiw/quirks';
import { retryMessages } from '@/lib/outbox/resolve';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { unassignShift } from '@/lib/shifts/unassign';
import { addEntry } from '@/lib/time-clock/office/add';
import { deleteEntry } from '@/lib/time-clock/office/delete';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { goBack, previewReturn } from '@/lib/wheniwork/transition/go-back';
import { type CompanyOptions, smallAccount } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { entriesOf } from '@/tests/support/working-day';
import { findDifferences } from '../parity/differences';
import { hoursFrom, listPushes, openDesk, readWork, wiwHoursFrom } from './desk';

async function aCompanyAlone(options: CompanyOptions) {
  const company = await aCompany(options);
  await company.scan();

  const desk = await openDesk(company);
  await desk.cutOver();

  return { company, desk };
}

test('what When I Work cannot take is listed and kept, and goes once it has the doctor and the hospital', async () => {
  const account = smallAccount();
  const [user, open] = [addUser(account), addShift(account)];
  const { company, desk } = await aCompanyAlone({ account });

  const dee = await desk.addDoctor('Dee Newcomer', 'dee@example.com');
  await desk.addHospital('Birch Clinic', false);
  const birch = await desk.addHospital('Birch Clinic');
  await desk.assign(await company.shiftOf(open), dee);

  const worked = await desk.offer(-9, { hospital_id: birch.id });
  await desk.assign(worked, await company.personOf(user));
  await desk.act((tx, acting) => addEntry(tx, acting, worked.id, hoursFrom(-9), 'No signal'));

  const plan = await previewReturn(company.db);
  expect(plan).toMatchObject({ shifts: 0, entries: 0 });
  expect(plan.stuck.filter(({ href }) => href).map(({ remark }) => remark)).toEqual([
    'When I Work has never heard of Dee Newcomer.',
    'When I Work has never heard of Birch Clinic.',
    'It has to wait for its shift.',
  ]);
  expect(await desk.unmetFor('mirror')).toEqual(['Nothing is waiting to be sent back']);

  const work = await readWork(company);
  await desk.goBack();
  await company.deliver();
  company.wiw.office.editShift(open.id, { is_shared: true });
  await company.scan();

  expect((await listPushes(company)).map(({ state }) => state)).toEqual(['parked', 'parked', 'waiting']);
  expect(await readWork(company)).toEqual(work);

  const added = addUser(account, { email: 'Dee@example.com' });
  const site = addSite(account, { name: 'birch clinic' });
  await company.scan(scanEntities);
  await company.write((tx) => retryMessages(tx, desk.origin.actor));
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

  const { company, desk } = await aCompanyAlone({ account, quirks: CONTRARY_QUIRKS });
  const { shiftOf } = company;
  const doctor = await company.personOf(user);
  const [entry] = await entriesOf(company, doctor);

  await desk.act(async (tx, acting) => unassignShift(tx, acting, await shiftOf(dropped!)));
  await desk.act(async (tx, acting) => cancelShift(tx, acting, await shiftOf(cancelled!), 'Closed'));
  for (const shift of [first!, second!]) await desk.assign(await shiftOf(shift), doctor);

  await desk.act((tx, acting) => deleteEntry(tx, acting, entry!, 'Wrong hours'));
  await desk.act((tx, acting) => addEntry(tx, acting, entry!.shift_id!, hoursFrom(-30), 'Right hours'));

  await desk.goBack();
  await company.deliver();

  expect(await listPushes(company)).toEqual([]);
  expect(account.shifts.filter(({ user_id }) => user_id === user.id)).toHaveLength(3);
  expect(account.times).toMatchObject([wiwHoursFrom(-30)]);
  expect(await findDifferences(company)).toEqual([]);
});

test('a shift that was changed in both apps meanwhile is left for an admin to decide', async () => {
  const account = smallAccount();
  const shift = addShift(account);
  const { company, desk } = await aCompanyAlone({ account });

  await desk.act(async (tx, acting) =>
    editShift(tx, acting, await company.shiftOf(shift), { notes: 'Ours' }),
  );
  company.wiw.office.editShift(shift.id, { notes: 'Theirs' });

  await desk.goBack();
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
