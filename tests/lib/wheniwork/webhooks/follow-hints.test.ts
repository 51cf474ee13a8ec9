import { expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { followHints } from '@/lib/wheniwork/webhooks/follow-hints';
import { type Hint, noteHints } from '@/lib/wheniwork/webhooks/receive';
import { aCompany } from '@/tests/support/fixtures';

const hintAt = ({ id }: { id: number }): Hint => ({ table_name: 'wiw_shifts', record_id: id });

async function aCompanyWithAShift() {
  const company = await aCompany();
  const user = addUser(company.account);
  const shift = addShift(company.account);
  await company.scan();

  return { ...company, user, shift, follow: () => followHints(company.locum.wiw!) };
}

test('duplicate hints cost one request, and the trail names the webhook', async () => {
  const { db, follow, shift, shiftOf, watchAudits, wiw } = await aCompanyWithAShift();
  wiw.office.editShift(shift.id, { notes: 'Bring boots' });
  const audits = await watchAudits();

  await Promise.all([noteHints(db, [hintAt(shift), hintAt(shift)]), noteHints(db, [hintAt(shift)])]);
  await follow();

  expect(wiw.requests.filter(({ path }) => path === `/2/shifts/${shift.id}`)).toHaveLength(1);
  expect(await shiftOf(shift)).toMatchObject({ notes: 'Bring boots' });
  expect(await audits()).toMatchObject(Array(2).fill({ actor_name: 'when-i-work', source: 'webhook' }));
});

test('a late hint does not bring a deleted shift back, and one about nothing does nothing', async () => {
  const { db, follow, shift, shiftOf, watchAudits, wiw } = await aCompanyWithAShift();
  wiw.office.deleteShift(shift.id);
  await noteHints(db, [hintAt(shift)]);
  await follow();
  expect(await shiftOf(shift)).toMatchObject({ status: 'cancelled' });

  const audits = await watchAudits();
  await noteHints(db, [hintAt(shift), hintAt({ id: 7 })]);
  await follow();

  expect(await audits()).toEqual([]);
  expect(await db.selectFrom('wiw_hints').selectAll().execute()).toEqual([]);
});

test('a change that is hinted at while its record is being read is read too', async () => {
  const { db, follow, shift, shiftOf, wiw } = await aCompanyWithAShift();
  const answer = wiw.faults.hold({ path: `/2/shifts/${shift.id}`, when: 'after' });
  await noteHints(db, [hintAt(shift)]);
  const following = follow();
  await answer.reached;

  wiw.office.editShift(shift.id, { notes: 'Second thoughts' });
  await noteHints(db, [hintAt(shift)]);
  await follow();
  answer.release();
  await following;

  expect(await shiftOf(shift)).toMatchObject({ notes: 'Second thoughts' });
});

test('a hint outlasts an outage', async () => {
  const { db, follow, personOf, user, wiw } = await aCompanyWithAShift();
  wiw.office.editUser(user.id, { first_name: 'Ada', last_name: 'Quill' });
  await noteHints(db, [{ table_name: 'wiw_users', record_id: user.id }]);

  wiw.isDown = true;
  await follow().catch(() => {});
  wiw.isDown = false;
  await follow();

  expect(await personOf(user)).toMatchObject({ name: 'Ada Quill' });
});

test('a record that always fails does not hold up the hints behind it', async () => {
  const { db, follow, shift, shiftOf, wiw } = await aCompanyWithAShift();
  wiw.faults.inject({ kind: 'error-500', path: '/2/times/7', times: 1000 });
  await noteHints(db, [{ table_name: 'wiw_times', record_id: 7 }]);

  wiw.office.editShift(shift.id, { notes: 'Bring boots' });
  await noteHints(db, [hintAt(shift)]);
  for (let sweep = 0; sweep < 3; sweep += 1) await follow().catch(() => {});

  expect(await shiftOf(shift)).toMatchObject({ notes: 'Bring boots' });
});

test('a burst is left to a full scan, which uses it up', async () => {
  const { db, follow, scan, wiw } = await aCompanyWithAShift();
  const published = Array.from({ length: 90 }, () => wiw.office.createShift());
  await noteHints(db, published.map(hintAt));

  await follow();
  await scan();
  await follow();

  expect(wiw.requests.filter(({ path }) => /^\/2\/shifts\/\d+$/.test(path))).toEqual([]);
  expect(await db.selectFrom('wiw_hints').selectAll().execute()).toEqual([]);
});
