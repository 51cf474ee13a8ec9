import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { hashToken } from '@/lib/auth/hashes';
import { findSession } from '@/lib/auth/sessions';
import { tidy } from '@/lib/jobs/tidy';
import { noticeCouriers } from '@/lib/notices/couriers';
import { listNotices, markNoticesRead } from '@/lib/notices/in-app/list';
import { listReached } from '@/lib/notices/notify';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { countUndelivered, listUndelivered } from '@/lib/outbox/list-undelivered';
import { FEATURE_NAMES } from '@/lib/rollout/features';
import { setException } from '@/lib/rollout/set-reach';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { changeShift, hurryNotices, inHours } from '@/tests/support/working-day';

const company = sharedCompany({ mode: 'standalone' });

const aPerson = (fields = {}) =>
  insertDoctor(company.db, { email: `${randomUUID()}@example.com`, ...fields });

async function giveShift({ id }: { id: number }, fields = {}) {
  const shift = await insertShift(company.db, fields);
  await changeShift(company, shift, { doctor_id: id });

  return shift;
}

async function headingsOf({ id }: { id: number }) {
  return (await listNotices(company.db, id)).map(({ heading }) => heading);
}

async function countUnread({ id }: { id: number }) {
  const token = randomUUID();
  const session = { token_hash: hashToken(token, ''), person_id: id, expires_at: inHours(1) };
  await company.db.insertInto('sessions').values(session).execute();

  return (await findSession(company.db, '', token))?.unreadNotices;
}

test('the office sees one row for a notice, and the list needs no mail server', async () => {
  const { db } = company;
  const doctor = await aPerson();
  await giveShift(doctor);

  expect(await listUndelivered(db, 10)).toMatchObject([{ channel: 'mail' }]);
  expect(await countUndelivered(db)).toEqual({ waiting: 1, parked: 0 });

  await hurryNotices(company);
  await deliverOutbox(db, noticeCouriers({ db, appUrl: 'http://localhost' }));

  expect(await listNotices(db, doctor.id)).toMatchObject([
    { heading: 'This shift is yours', isUnread: true, action: { url: '/schedule' } },
  ]);
});

test('it lists what mail does not bring, which reaches nobody, and nothing before the rollout', async () => {
  const [muted, unmailed, outside] = [
    await aPerson({ muted_mail: ['taken'] }),
    await aPerson(),
    await aPerson(),
  ];
  await company.write(async (tx) => {
    await setException(tx, 'emails', unmailed.id, false);
    for (const feature of FEATURE_NAMES) await setException(tx, feature, outside.id, false);
  });

  for (const doctor of [muted, unmailed, outside]) await giveShift(doctor);
  await company.deliver();

  expect(await Promise.all([muted, unmailed, outside].map(headingsOf))).toEqual([
    ['This shift is yours'],
    ['This shift is yours'],
    [],
  ]);
  expect(await listReached(company.db, [muted, unmailed], 'taken')).toEqual(new Set());
});

test('a notice that is sent again after a crash is listed once, even with another that has joined it', async () => {
  const doctor = await aPerson();
  await giveShift(doctor);
  await company.deliver();

  await company.db
    .updateTable('outbox')
    .set({ state: 'waiting' })
    .where('person_id', '=', doctor.id)
    .execute();
  await giveShift(doctor, { starts_at: inHours(100) });
  await company.deliver();

  expect(await headingsOf(doctor)).toEqual(['This shift is yours', 'This shift is yours']);
});

test('older news of a shift is marked, and only what was shown becomes read', async () => {
  const [doctor, other] = [await aPerson(), await aPerson()];
  const shift = await giveShift(doctor);
  await giveShift(other);
  await company.deliver();
  await changeShift(company, shift, { cancelled_at: new Date() });
  await company.deliver();
  expect(await countUnread(doctor)).toBe(2);

  const [newest, shown] = await listNotices(company.db, doctor.id);
  await company.write((tx) => markNoticesRead(tx, doctor.id, newest!.id - 1));

  expect(await listNotices(company.db, doctor.id)).toMatchObject([
    { heading: 'Your shift is cancelled', isUnread: true, hasLaterNews: false },
    { id: shown!.id, heading: 'This shift is yours', isUnread: false, hasLaterNews: true },
  ]);
  expect([await countUnread(doctor), await countUnread(other)]).toEqual([1, 1]);
});

test("a manager who loses a hospital loses its notices, and everybody's go after 30 days", async () => {
  const { db } = company;
  const hospital = await insertHospital(db, { name: 'Birch' });
  const manager = await aPerson({ is_doctor: false, managed_hospital_ids: [hospital.id] });
  const doctor = await aPerson({ name: 'Ann Reyes' });

  await giveShift(doctor, { hospital_id: hospital.id, requested_by: manager.id });
  await company.deliver();
  expect(await headingsOf(manager)).toEqual(['Covered by Ann Reyes']);

  await db.updateTable('people').set({ managed_hospital_ids: [] }).where('id', '=', manager.id).execute();
  expect([await headingsOf(manager), await countUnread(manager)]).toEqual([[], 0]);

  await tidy(db, inHours(29 * 24));
  expect(await headingsOf(doctor)).toHaveLength(1);
  await tidy(db, inHours(31 * 24));
  expect(await headingsOf(doctor)).toEqual([]);
});
