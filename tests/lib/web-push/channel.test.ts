import { describe, expect, test } from 'vitest';
import { signOutDevice, signOutEverywhere } from '@/lib/auth/sessions';
import { chooseChannel } from '@/lib/notices/choose-channel';
import { noticeCouriers } from '@/lib/notices/couriers';
import { notifyPeople } from '@/lib/notices/notify';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { getPerson } from '@/lib/people/person';
import { setMutedMail } from '@/lib/people/set-muted-mail';
import { listRollouts } from '@/lib/rollout/overview';
import { setException } from '@/lib/rollout/set-reach';
import { remindOfShifts } from '@/lib/shifts/news/remind';
import { MOST_TRIES } from '@/lib/web-push/channel';
import { createWebPushClient } from '@/lib/web-push/client';
import { findDevice, renewDevice } from '@/lib/web-push/devices';
import { sendTestWebPush } from '@/lib/web-push/send-test';
import { insertDoctor, insertHospital } from '@/tests/support/records';
import { changeShift, inHours } from '@/tests/support/working-day';
import { listTitles, sharedPhones } from './phones';

const {
  company,
  aBrowser,
  aDoctorWithPhone,
  aPhoneOf,
  aShiftOf,
  listMailTo,
  listQueuedFor,
  readFrom,
  signIn,
} = sharedPhones();

const CANCELLED = 'Your shift is cancelled';

const loseShift = async (doctor: { id: number }, hours?: number) =>
  changeShift(company, await aShiftOf(doctor, hours), { cancelled_at: new Date() });

test('a notice reaches each phone, signed and encrypted, until its shift starts', async () => {
  const { doctor, phone } = await aDoctorWithPhone();
  const tablet = await aPhoneOf(doctor);
  const hospital = await insertHospital(company.db, { name: 'Birch Clinic' });
  const shift = await aShiftOf(doctor, 72, { hospital_id: hospital.id, notes: '👩🏽‍⚕️'.repeat(350) });

  await changeShift(company, shift, { approved_at: new Date() });
  await company.deliver();

  const [message] = phone.received;
  expect(phone.received).toMatchObject([
    {
      title: 'Your shift is confirmed',
      url: '/schedule',
      urgency: 'normal',
      subject: 'mailto:locum@example.com',
    },
  ]);
  expect(message?.body).toMatch(/, 8 h\nBirch Clinic\nThe office has approved it\.\nNotes: (👩🏽‍⚕️)+…$/u);
  expect(message?.bytes).toBeLessThan(3000);
  expect(message?.ttl).toBeCloseTo((shift.starts_at.getTime() - Date.now()) / 1000, -2);

  expect(tablet.received).toEqual(phone.received);
  expect(listMailTo(doctor)).toHaveLength(1);
  expect(await listRollouts(company.db, new Date())).toContainEqual(
    expect.objectContaining({ feature: 'push', users: 1 }),
  );
});

test('several notices are one message, which opens the list', async () => {
  const { doctor, phone } = await aDoctorWithPhone();

  await loseShift(doctor, 72);
  await loseShift(doctor, 5);
  await company.deliver();

  expect(phone.received).toMatchObject([{ title: '2 updates', url: '/notices', urgency: 'high' }]);
  expect(phone.received[0]?.body).toMatch(/^Your shift is cancelled: .+\nYour shift is cancelled: .+$/);
});

test('an admin hears what the office is told', async () => {
  const { phone } = await aDoctorWithPhone({ is_doctor: false, is_admin: true });
  const about = { shiftId: (await aShiftOf(await insertDoctor(company.db))).id, wasDoctorId: null };

  await company.write((tx) => notifyPeople(tx, [{ kind: 'staffing', to: 'office', about }]));
  await company.deliver();

  expect(phone.received).toMatchObject([
    { title: 'Covered by Robin Vale', url: `/admin/shifts/${about.shiftId}` },
  ]);
});

test("several of the office's alerts open the office, since the list has none of them", async () => {
  const { doctor: admin, phone } = await aDoctorWithPhone({ is_admin: true });
  const about = { shiftId: (await aShiftOf(await insertDoctor(company.db))).id, wasDoctorId: null };

  await loseShift(admin);
  await company.write((tx) => notifyPeople(tx, [{ kind: 'staffing', to: 'office', about }]));
  await company.deliver();

  expect(phone.received).toMatchObject([{ title: '2 updates', url: '/admin' }]);
});

describe('a push service that answers', () => {
  test.each([
    [404, 'removed'],
    [410, 'removed'],
    [403, 'kept'],
    [413, 'kept'],
  ])('%i is not asked again, the device is %s, and mail still goes', async (status, fate) => {
    const { doctor, phone } = await aDoctorWithPhone();
    phone.answer = status;

    await loseShift(doctor);
    await company.deliver();

    expect((await findDevice(company.db, phone.sessionId)) ? 'kept' : 'removed').toBe(fate);
    expect(await listQueuedFor(doctor)).toMatchObject([
      { state: 'discarded', error: `The push service answered ${status}.` },
    ]);
    expect(listMailTo(doctor)).toHaveLength(1);
  });

  test.each([429, 503])('%i is asked again, but not for a phone that has it', async (status) => {
    const { doctor, phone } = await aDoctorWithPhone();
    const tablet = await aPhoneOf(doctor);
    tablet.answer = status;

    await loseShift(doctor);
    await company.deliver();
    expect(listMailTo(doctor)).toHaveLength(1);

    tablet.answer = 201;
    await company.deliver();

    expect([listTitles(phone), listTitles(tablet)]).toEqual([[CANCELLED], [CANCELLED]]);
    expect(await listQueuedFor(doctor)).toMatchObject([{ state: 'delivered' }]);
  });

  test.each([
    ['the only phone', MOST_TRIES.untilOneHasIt, 'discarded'],
    ['one of two', MOST_TRIES.forTheRest, 'delivered'],
  ])('500 for good, for %s, is given up on and never parked', async (_, tries, state) => {
    const { doctor, phone } = await aDoctorWithPhone();
    if (state === 'delivered') await aPhoneOf(doctor);
    phone.answer = 500;

    await loseShift(doctor);
    await company.db
      .updateTable('outbox')
      .set({ attempts: tries - 2 })
      .where('person_id', '=', doctor.id)
      .execute();
    for (let round = 0; round < 3; round += 1) await company.deliver();

    expect(phone.requests).toBe(2);
    expect(await listQueuedFor(doctor)).toMatchObject([{ state }]);
    expect(await findDevice(company.db, phone.sessionId)).toBeDefined();
  });

  test("503 at a notice's last try does not cost a newer notice its own tries", async () => {
    const { doctor, phone } = await aDoctorWithPhone();
    phone.answer = 503;

    await loseShift(doctor);
    await company.db
      .updateTable('outbox')
      .set({ attempts: MOST_TRIES.untilOneHasIt - 1 })
      .where('person_id', '=', doctor.id)
      .execute();
    await changeShift(company, await aShiftOf(doctor, 96), { approved_at: new Date() });
    await company.deliver();

    phone.answer = 201;
    await company.deliver();

    expect(phone.received).toMatchObject([{ body: expect.stringContaining('approved') }]);
  });

  test('with a redirect is not followed', async () => {
    const { doctor, phone } = await aDoctorWithPhone();
    const elsewhere = aBrowser();
    Object.assign(phone, { answer: 307, location: elsewhere.subscription.endpoint });

    await loseShift(doctor);
    await company.deliver();

    expect([phone.requests, elsewhere.requests]).toEqual([1, 0]);
  });

  test('nothing costs one timeout, however many people use it', async () => {
    const people = [await aDoctorWithPhone(), await aDoctorWithPhone()];
    for (const { doctor, phone } of people) {
      phone.answer = 'hang';
      await loseShift(doctor);
    }

    const { db, locum } = company;
    const webPush = createWebPushClient(locum.settings, 500);
    await db
      .updateTable('outbox')
      .set({ due_at: new Date(0) })
      .where('state', '=', 'waiting')
      .execute();
    await deliverOutbox(db, noticeCouriers({ db, appUrl: '', webPush }));

    expect(people.map(({ phone }) => phone.requests)).toEqual([1, 0]);
    expect(await listQueuedFor(people[1]!.doctor)).toMatchObject([
      { state: 'waiting', error: 'The push service did not answer.' },
    ]);

    for (const { phone } of people) phone.answer = 201;
    await company.deliver();
    expect(people.map(({ phone }) => listTitles(phone))).toEqual([[CANCELLED], [CANCELLED]]);
  });
});

test('a stored address is checked again when it is sent to', async () => {
  const phone = aBrowser();
  const client = createWebPushClient({ ...company.locum.settings, webPushTestOrigin: undefined });
  const notification = { title: 'Hello', body: '', url: '/', tag: 'hello' };

  const answer = await client.send(readFrom(phone), { notification, lifetimeSeconds: 1, isUrgent: false });

  expect([answer.outcome, phone.requests]).toEqual(['refused', 0]);
});

test('a message that is sent again after a crash has the same tag', async () => {
  const { doctor, phone } = await aDoctorWithPhone();
  await loseShift(doctor);
  await company.deliver();

  await company.db.updateTable('web_push_devices').set({ last_message_id: null }).execute();
  await company.db
    .updateTable('outbox')
    .set({ state: 'waiting', finished_at: null })
    .where('person_id', '=', doctor.id)
    .where('channel', '=', 'web_push')
    .execute();
  await company.deliver();
  await loseShift(doctor);
  await company.deliver();

  const [first, again, next] = phone.received.map(({ tag }) => tag);
  expect(again).toBe(first);
  expect(next).toMatch(/^notice-\d+$/);
  expect(next).not.toBe(first);
});

test('a reminder that was refused is not queued again at every sweep', async () => {
  const { doctor, phone } = await aDoctorWithPhone();
  await aShiftOf(doctor, 6);
  phone.answer = 403;

  for (let sweep = 0; sweep < 2; sweep += 1) {
    await remindOfShifts(company.db, new Date());
    await company.deliver();
  }

  expect(phone.requests).toBe(1);
});

test.each<[string, (id: number, sessionId: number) => Promise<unknown>]>([
  ['signs that phone out', (id, sessionId) => company.write((tx) => signOutDevice(tx, id, sessionId))],
  ['signs out everywhere', (id) => company.write((tx) => signOutEverywhere(tx, id, { resetsFeed: false }))],
  [
    'is deactivated',
    (id) => company.db.updateTable('people').set({ is_active: false }).where('id', '=', id).execute(),
  ],
  [
    'has their session run out',
    (id) =>
      company.db
        .updateTable('sessions')
        .set({ expires_at: inHours(-1) })
        .where('person_id', '=', id)
        .execute(),
  ],
  ['loses the feature', (id) => company.write((tx) => setException(tx, 'push', id, false))],
  [
    'turns that kind off',
    (id) =>
      company.write((tx) => chooseChannel(tx, id, { channel: 'web_push', kind: 'cancelled', isOn: false })),
  ],
])('a waiting notice does not go to a doctor who %s', async (_, change) => {
  const { doctor, phone } = await aDoctorWithPhone();
  await loseShift(doctor);

  await change(doctor.id, phone.sessionId);
  await company.deliver();

  expect(phone.requests).toBe(0);
  expect(await listQueuedFor(doctor)).toMatchObject([{ state: 'discarded' }]);
});

test('choices made at once each change one kind on one channel', async () => {
  const { doctor, phone } = await aDoctorWithPhone({ muted_web_push: ['cancelled', 'request-news'] });
  await company.write((tx) => setMutedMail(tx, doctor.id, ['reminder']));

  await Promise.all([
    company.write((tx) => chooseChannel(tx, doctor.id, { channel: 'mail', kind: 'cancelled', isOn: false })),
    company.write((tx) => chooseChannel(tx, doctor.id, { channel: 'mail', kind: 'taken', isOn: false })),
    company.write((tx) =>
      chooseChannel(tx, doctor.id, { channel: 'web_push', kind: 'cancelled', isOn: true }),
    ),
  ]);
  await loseShift(doctor);
  await company.deliver();

  expect(await getPerson(company.db, doctor.id)).toMatchObject({
    muted_mail: ['taken', 'cancelled', 'reminder'],
    muted_web_push: ['request-news'],
  });
  expect([listTitles(phone), listMailTo(doctor)]).toEqual([[CANCELLED], []]);
});

test('a browser hears only for the last person who turned it on, and the trail has none of its secrets', async () => {
  const audits = await company.watchAudits();
  const { doctor, phone } = await aDoctorWithPhone();
  const colleague = await insertDoctor(company.db);

  await aPhoneOf(colleague, phone);
  await loseShift(doctor);
  await changeShift(company, await aShiftOf(colleague), { approved_at: new Date() });
  await company.deliver();

  expect(listTitles(phone)).toEqual(['Your shift is confirmed']);
  expect(JSON.stringify([await audits(), await listQueuedFor(colleague)])).not.toContain(
    phone.subscription.endpoint,
  );
});

test('a renewal follows a changed subscription, and turns nothing on', async () => {
  const { doctor, phone } = await aDoctorWithPhone();
  const [renewed, other] = [aBrowser(), aBrowser()];
  const otherSession = await signIn(doctor);

  expect(await company.write((tx) => renewDevice(tx, phone.sessionId, readFrom(renewed)))).toBe(true);
  expect(await company.write((tx) => renewDevice(tx, otherSession.id, readFrom(other)))).toBe(false);
  await loseShift(doctor);
  await company.deliver();

  expect([phone.requests, renewed.requests, other.requests]).toEqual([0, 1, 0]);
});

test('a test goes to that one device, five times in a quarter of an hour', async () => {
  const { doctor, phone } = await aDoctorWithPhone();
  const tablet = await aPhoneOf(doctor);
  const session = { id: phone.sessionId, person: doctor };

  const refusals = [];
  for (let press = 0; press < 6; press += 1)
    refusals.push((await sendTestWebPush(company.db, company.locum.webPush, session))?.message);

  expect(refusals.filter(Boolean)).toEqual(['That is enough tests for now. Try again in 15 minutes.']);
  expect([listTitles(phone), tablet.requests]).toEqual([Array(5).fill('Notifications are on'), 0]);
});
