import { sql } from 'kysely';
import { expect, test, vi } from 'vitest';
import { findPersonFeed, resetFeed } from '@/lib/calendar/feeds';
import { setException } from '@/lib/rollout/set-reach';
import type { ShiftFacts } from '@/lib/shifts/save';
import { insertDoctor, insertHospital, insertNamed, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { changeShift, inHours, phoneOf, rollOut } from '@/tests/support/working-day';
import { fetchFeed, subscribe } from './feed';

const company = sharedCompany({ mode: 'standalone' });
vi.mock('@/app/_server/locum', () => ({ locum: () => company.locum }));

async function aSubscriber() {
  const { db } = company;
  const doctor = await insertDoctor(db);
  const shift = await insertShift(db, {
    doctor_id: doctor.id,
    starts_at: inHours(0),
    hospital_id: (await insertHospital(db, { name: 'Alder' })).id,
    position_id: await insertNamed(db, 'positions', 'Surgery'),
  });

  const feed = await subscribe(company, doctor);
  const etag = (await feed.fetch()).headers.get('etag') ?? '';

  return { doctor, shift, feed, etag, refetch: () => feed.fetch({ headers: { 'If-None-Match': etag } }) };
}

type Change = (subscriber: Awaited<ReturnType<typeof aSubscriber>>) => Promise<unknown>;

const ofShift =
  (change: Partial<ShiftFacts>): Change =>
  ({ shift }) =>
    changeShift(company, shift, change);

const byHand =
  (table: 'shifts' | 'hospitals' | 'positions', assignment: string): Change =>
  ({ shift }) => {
    const id = { shifts: shift.id, hospitals: shift.hospital_id, positions: shift.position_id }[table];

    return sql`update ${sql.table(table)} set ${sql.raw(assignment)} where id = ${id}`.execute(company.db);
  };

test.each<[string, Change]>([
  ['another shift', ({ doctor }) => insertShift(company.db, { doctor_id: doctor.id })],
  ['a new start', ofShift({ starts_at: inHours(1) })],
  ['a new end', ofShift({ ends_at: inHours(9) })],
  ['an approval', ofShift({ approved_at: inHours(0) })],
  ['a cancellation', ofShift({ cancelled_at: inHours(0) })],
  ['a cancellation by status', ofShift({ manual_status: 'cancelled' })],
  ['an unassignment', ofShift({ doctor_id: null })],
  ['an unpublishing', ofShift({ is_published: false })],
  ['the loss of its hospital', ofShift({ hospital_id: null })],
  ['the loss of its position', ofShift({ position_id: null })],
  ['a note typed in SQL', byHand('shifts', "notes = 'Side door'")],
  ["the hospital's new name", byHand('hospitals', "name = 'Birch'")],
  ["the hospital's new address", byHand('hospitals', "address = '1 Birch St'")],
  ["the hospital's new coordinates", byHand('hospitals', 'latitude = 35, longitude = -78')],
  ["the position's new name", byHand('positions', "name = 'Dentistry'")],
  ["the company's new name", () => company.db.updateTable('company').set({ name: 'Other' }).execute()],
  [
    'the loss of the clock',
    ({ doctor }) => company.write((tx) => setException(tx, 'time-clock', doctor.id, false)),
  ],
])('a calendar that asks "anything new?" is told of %s', async (_, change) => {
  const subscriber = await aSubscriber();
  const text = await subscriber.feed.text();
  expect((await subscriber.refetch()).status).toBe(304);

  await change(subscriber);
  const answer = await subscriber.refetch();

  expect(answer.status).toBe(200);
  expect(await answer.text()).not.toBe(text);
});

test("a punch and somebody else's shift are nothing new", async () => {
  const { doctor, etag, feed, refetch, shift } = await aSubscriber();

  await phoneOf(company, doctor).clockIn(shift, inHours(0));
  await aSubscriber();
  const answer = await refetch();

  expect([answer.status, answer.headers.get('etag'), await answer.text()]).toEqual([304, etag, '']);
  expect((await feed.fetch({ headers: { 'If-None-Match': `"other", W/${etag}` } })).status).toBe(304);
});

test('a GET is remembered with its calendar and what it got, and a HEAD is not', async () => {
  const { doctor, etag, feed, shift } = await aSubscriber();
  await changeShift(company, shift, { notes: 'Side door' });

  const head = await feed.fetch({ method: 'HEAD' });
  expect(head.status).toBe(200);
  expect(await findPersonFeed(company.db, doctor.id)).toMatchObject({ fetched_etag: etag });

  await feed.fetch({ headers: { 'User-Agent': 'Google-Calendar-Importer' } });
  expect(await findPersonFeed(company.db, doctor.id)).toMatchObject({
    fetched_by: 'Google Calendar',
    fetched_etag: head.headers.get('etag'),
  });
});

test('a reset ends the old address, and the new one has the same events', async () => {
  const { doctor, feed, refetch } = await aSubscriber();
  const events = await feed.events();

  await company.write((tx) => resetFeed(tx, doctor.id));

  expect((await refetch()).status).toBe(404);
  expect(await (await subscribe(company, doctor)).events()).toEqual(events);
});

test("an address dies with its doctor's access", async () => {
  const { doctor, refetch } = await aSubscriber();

  await company.db.updateTable('people').set({ is_active: false }).where('id', '=', doctor.id).execute();

  expect((await refetch()).status).toBe(404);
});

test.each(['.ics', 'a'.repeat(32), `${'a'.repeat(32)}.ics`, '%00.ics'])('%s is no calendar', async (file) => {
  expect((await fetchFeed(file)).status).toBe(404);
});

test('the feed and its clock links each follow their own rollout', async () => {
  const { feed } = await aSubscriber();

  await rollOut(company, 'time-clock', 'admins');
  expect((await feed.events())[0]?.description).not.toContain('Clock in');

  await rollOut(company, 'calendar-feed', 'admins');
  expect((await feed.fetch()).status).toBe(404);

  await rollOut(company, 'calendar-feed', 'everyone');
  await rollOut(company, 'time-clock', 'everyone');
  expect((await feed.events())[0]?.description).toContain('Clock in');
});
