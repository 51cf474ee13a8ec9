import { describe, expect, onTestFinished, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { postLetters } from '@/lib/mail/post';
import type { Audience } from '@/lib/notices/notice';
import { GATHER_FOR, notifyPeople } from '@/lib/notices/notify';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { queueMessages } from '@/lib/outbox/queue';
import { setMutedMail } from '@/lib/people/set-muted-mail';
import { assignShift } from '@/lib/shifts/assign';
import { cancelShift } from '@/lib/shifts/cancel';
import { remindOfShifts } from '@/lib/shifts/news/remind';
import { releaseShift } from '@/lib/shifts/release';
import type { ShiftFacts } from '@/lib/shifts/save';
import type { Shift } from '@/lib/shifts/shift';
import { after, HOUR } from '@/lib/time/spans';
import { chaseClockOuts } from '@/lib/time-clock/chase-clock-outs';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { aCompany } from '@/tests/support/fixtures';
import { actingAs, openOffice } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertNamed, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { changeShift, inHours, phoneOf } from '@/tests/support/working-day';

const company = sharedCompany({ mode: 'standalone' });

const anAddress = () => `${crypto.randomUUID()}@example.com`;
const aPerson = (fields = {}) => insertDoctor(company.db, { email: anAddress(), ...fields });
const aShiftOf = ({ id }: { id: number }, fields: Partial<ShiftFacts> = {}) =>
  insertShift(company.db, { doctor_id: id, starts_at: inHours(72), ...fields });
const changePerson = ({ id }: { id: number }, fields: object) =>
  company.db.updateTable('people').set(fields).where('id', '=', id).execute();
const moveBy = (shift: Shift, hours: number) =>
  changeShift(company, shift, {
    starts_at: after(shift.starts_at, hours * HOUR),
    ends_at: after(shift.ends_at, hours * HOUR),
  });
const remind = () => remindOfShifts(company.db, new Date());

const received = ({ email }: { email: string | null }) =>
  company.mailbox.mail.filter(({ to }) => to === email).reverse();

async function subjectsTo(person: { email: string | null }) {
  await company.deliver();

  return received(person).map(({ subject }) => subject.split(':')[0]);
}

async function whileMailIsDown(work: () => Promise<unknown>) {
  company.mailbox.isDown = true;
  await work();
  await company.deliver();
  company.mailbox.isDown = false;
}

describe('a reminder that waited for the mail server', () => {
  test.each([
    ['moved to next week', (shift: Shift) => moveBy(shift, 168), ['Your shift has changed']],
    [
      'cancelled',
      (shift: Shift) => changeShift(company, shift, { cancelled_at: new Date() }),
      ['Your shift is cancelled'],
    ],
    [
      'given back',
      async (shift: Shift) => {
        const doctor = { id: shift.doctor_id!, name: 'Robin Vale' };
        const act = actingAs(company.db, doctor as never, 'standalone', inHours(-72));

        return act((tx, acting) => releaseShift(tx, acting, doctor, shift.id));
      },
      ['You gave this shift back'],
    ],
  ])('does not go if its shift was %s', async (_, change, subjects) => {
    const doctor = await aPerson();
    const shift = await aShiftOf(doctor, { starts_at: inHours(6) });
    await whileMailIsDown(remind);

    await change(shift);

    expect(await subjectsTo(doctor)).toEqual(subjects);
  });

  test('has the notes as they are when it goes', async () => {
    const doctor = await aPerson();
    const shift = await aShiftOf(doctor, { starts_at: inHours(6), notes: 'Front door' });
    await whileMailIsDown(remind);

    await changeShift(company, shift, { notes: 'Back door' });
    await company.deliver();

    expect(received(doctor)).toMatchObject([{ text: expect.stringContaining('Notes: Back door') }]);
  });

  test('and was dropped comes after all if its shift moves back', async () => {
    const doctor = await aPerson();
    const shift = await aShiftOf(doctor, { starts_at: inHours(6) });
    await whileMailIsDown(remind);
    await moveBy(shift, 168);
    await company.deliver();

    await moveBy(shift, 0);
    await company.deliver();
    await remind();

    expect((await subjectsTo(doctor)).at(-1)).toBe('Reminder');
  });

  test('is checked too if it was queued as a finished letter', async () => {
    const doctor = await aPerson();
    const shifts = [await aShiftOf(doctor), await aShiftOf(doctor, { cancelled_at: new Date() })];
    const letter = { subject: 'Reminder: old words', heading: '', paragraphs: [], footnote: '' };
    const posts = shifts.map(({ id, starts_at }) => {
      return {
        to: doctor,
        kind: 'reminder',
        letter,
        onceKey: `reminder ${id} ${doctor.id} ${starts_at.toISOString()}`,
      };
    });

    await company.write((tx) => postLetters(tx, posts));

    expect(await subjectsTo(doctor)).toEqual(['Reminder']);
  });
});

function mailQueuedFor({ id }: { id: number }) {
  return company.db.selectFrom('outbox').where('person_id', '=', id).where('channel', '=', 'mail');
}

describe('after a bounce', () => {
  async function aBounce() {
    const doctor = await aPerson();
    const shift = await insertShift(company.db, { starts_at: inHours(72) });
    company.mailbox.unknownAddresses.add(doctor.email!);

    await changeShift(company, shift, { doctor_id: doctor.id });
    await company.deliver();
    expect(await mailQueuedFor(doctor).select('state').execute()).toEqual([{ state: 'parked' }]);

    return { doctor, shift, corrected: { email: anAddress() } };
  }

  test('a cancellation goes to the corrected address, without the news that it has made untrue', async () => {
    const { doctor, shift, corrected } = await aBounce();

    await changePerson(doctor, corrected);
    await changeShift(company, shift, { cancelled_at: new Date() });

    expect(await subjectsTo(corrected)).toEqual(['Your shift is cancelled']);
  });

  test('what bounced goes once the address is corrected', async () => {
    const { doctor, corrected } = await aBounce();

    await changePerson(doctor, corrected);
    await deliverOutbox(company.db, await company.locum.couriers());

    expect(received(corrected)).toMatchObject([{ subject: expect.stringContaining('This shift is yours') }]);
  });

  test('a later notice does not wait behind it', async () => {
    const { doctor, shift } = await aBounce();

    company.mailbox.unknownAddresses.clear();
    await changeShift(company, shift, { cancelled_at: new Date() });

    expect(await subjectsTo(doctor)).toEqual(['Your shift is cancelled']);
  });
});

test('a notice waits a minute, and those that come meanwhile go with it as one mail', async () => {
  const doctor = await aPerson();
  const couriers = await company.locum.couriers();
  const queued = () => mailQueuedFor(doctor).selectAll().orderBy('id');

  for (const [index, name] of ['Alder', 'Birch', 'Cedar & <Sons>'].entries()) {
    const hospital = await insertHospital(company.db, { name });
    const shift = await insertShift(company.db, {
      starts_at: inHours(120 - 24 * index),
      hospital_id: hospital.id,
    });
    await changeShift(company, shift, { doctor_id: doctor.id });
    await changeShift(company, shift, { approved_at: new Date() });
  }

  const first = await queued().executeTakeFirstOrThrow();
  expect(first.due_at.getTime() - first.created_at.getTime()).toBeGreaterThanOrEqual(GATHER_FOR - 1000);

  await company.db
    .updateTable('outbox')
    .set({ due_at: new Date(0) })
    .where('id', '=', first.id)
    .execute();
  await deliverOutbox(company.db, couriers);

  const [mail, second] = received(doctor);
  expect(second).toBeUndefined();
  expect(mail?.subject).toMatch(/^3 updates\. This shift is yours: .* at Cedar & <Sons>, and more$/);
  expect(mail?.text.match(/Where: .*|It is confirmed|\/schedule/g)).toEqual([
    ...['Cedar & <Sons>', 'Birch', 'Alder'].flatMap((name) => ['It is confirmed', `Where: ${name}`]),
    '/schedule',
  ]);
  expect(mail?.html).not.toContain('<Sons>');
  expect((await queued().execute()).map(({ state }) => state)).toEqual(Array(6).fill('delivered'));
});

test('two changes are told as one, from what the doctor knew, and a change that was undone is not told', async () => {
  const [ann, ben] = [await aPerson(), await aPerson()];
  const starts_at = new Date('2100-03-09T13:00Z');
  const [anns, bens] = [await aShiftOf(ann, { starts_at }), await aShiftOf(ben, { starts_at })];

  for (const hours of [1, 2]) await moveBy(anns, hours);
  for (const hours of [1, 0]) await moveBy(bens, hours);

  expect(await subjectsTo(ben)).toEqual([]);
  expect(received(ann).map(({ text }) => text.match(/(When|It was): .*?, \d+ am/g))).toEqual([
    ['When: Tue, Mar 9, 2100, 10 am', 'It was: Tue, Mar 9, 2100, 8 am'],
  ]);
});

describe('a shift that moves before its doctor has heard', () => {
  const starts_at = new Date('2100-03-09T13:00Z');
  const daysIn = (text: string) => text.match(/(When|It was|It had moved to): \w+, Mar \d+/g);

  test('and is then cancelled is named by the day that they knew', async () => {
    const doctor = await aPerson();
    const shift = await aShiftOf(doctor, { starts_at });

    await moveBy(shift, 168);
    await changeShift(company, shift, { cancelled_at: new Date() });

    expect(await subjectsTo(doctor)).toEqual(['Your shift is cancelled']);
    expect(received(doctor)[0]?.subject).toContain('Tue, Mar 9');
    expect(daysIn(received(doctor)[0]!.text)).toEqual(['When: Tue, Mar 9', 'It had moved to: Tue, Mar 16']);
  });

  test.each([[[]], [['taken']]])(
    'while it is unpublished is told as one change (muted: %j)',
    async (muted_mail) => {
      const doctor = await aPerson({ muted_mail });
      const shift = await aShiftOf(doctor, { starts_at });

      await changeShift(company, shift, { is_published: false });
      await moveBy(shift, 168);
      await changeShift(company, shift, { is_published: true });

      expect(await subjectsTo(doctor)).toEqual(['Your shift has changed']);
      expect(daysIn(received(doctor)[0]!.text)).toEqual(['When: Tue, Mar 16', 'It was: Tue, Mar 9']);
    },
  );
});

test('a finished letter that is still waiting goes before the notice that follows it', async () => {
  const doctor = await aPerson();
  const letter = { subject: 'This shift is yours', heading: '', paragraphs: [], footnote: '' };
  await whileMailIsDown(() =>
    company.write((tx) => postLetters(tx, [{ to: doctor, kind: 'taken', letter }])),
  );
  const outbox = company.db.updateTable('outbox').where('record', '=', `mail to ${doctor.id}`);
  await outbox.set({ due_at: inHours(2) }).execute();

  await changeShift(company, await aShiftOf(doctor), { cancelled_at: new Date() });
  await outbox
    .set({ due_at: new Date(0) })
    .where('kind', '=', 'cancelled')
    .execute();
  await deliverOutbox(company.db, await company.locum.couriers());

  expect(await subjectsTo(doctor)).toEqual(['This shift is yours', 'Your shift is cancelled']);
});

test('an address that is corrected while its notice is bouncing gets it', async () => {
  const [doctor, corrected] = [await aPerson(), { email: anAddress() }];
  company.mailbox.unknownAddresses.add(doctor.email!);
  await moveBy(await aShiftOf(doctor), 1);
  await company.db
    .updateTable('outbox')
    .set({ due_at: new Date(0) })
    .where('person_id', '=', doctor.id)
    .execute();

  const { mail } = await company.locum.couriers();
  await deliverOutbox(company.db, {
    mail: (message) => mail!(message).finally(() => changePerson(doctor, corrected)),
  });

  expect(received(corrected)).toHaveLength(1);
});

test('a change of break or position alone says so', async () => {
  const doctor = await aPerson();
  const position_id = await insertNamed(company.db, 'positions', 'Surgery');

  await changeShift(company, await aShiftOf(doctor, { position_id }), {
    break_minutes: 60,
    position_id: null,
  });
  await company.deliver();

  expect(received(doctor)[0]?.text.match(/.* was: .*/g)).toEqual([
    'The position was: Surgery',
    'The break was: none, and is now 60 min',
  ]);
});

test('the office hears when discarding a cancellation leaves a doctor with two shifts at once', async () => {
  const office = await openOffice();
  onTestFinished(office.close);
  const { act, admin, ann, deliver, mailbox } = office;
  const first = await office.openShift();
  const second = await office.openShift({ starts_at: first.starts_at, ends_at: after(first.ends_at, HOUR) });
  await act((tx, acting) => assignShift(tx, acting, first, ann.id));
  await deliver();

  await act((tx, acting) => cancelShift(tx, acting, first, 'Closed'));
  await act((tx, acting) => assignShift(tx, acting, second, ann.id));
  const [cancellation] = await office.undelivered();
  await act((tx) => discardAndWithdraw(tx, 'coexist', admin, cancellation!.id));
  await deliver();

  expect(mailbox.mail).toMatchObject([
    { to: admin.email, text: expect.stringContaining("Clashes with Ann Reyes's shift") },
  ]);
});

test('a doctor who has lost a shift is not told what became of it', async () => {
  const doctor = await aPerson();
  const shift = await aShiftOf(doctor, { notes: 'Old notes' });

  await changeShift(company, shift, { doctor_id: null });
  await changeShift(company, shift, { notes: 'For the next doctor' });
  await company.deliver();

  expect(received(doctor)).toMatchObject([{ text: expect.stringContaining('Notes: Old notes') }]);
});

test.each([
  ['has left', (person: { id: number }) => changePerson(person, { is_active: false })],
  [
    'has turned that kind off',
    ({ id }: { id: number }) => company.write((tx) => setMutedMail(tx, id, ['changed'])),
  ],
])('nothing goes to someone who %s since it was queued', async (_, change) => {
  const doctor = await aPerson();
  await moveBy(await aShiftOf(doctor), 1);

  await change(doctor);

  expect(await subjectsTo(doctor)).toEqual([]);
});

test('a doctor who has clocked out meanwhile is not asked whether they forgot', async () => {
  const doctor = await aPerson();
  const shift = await aShiftOf(doctor, { starts_at: inHours(-9) });
  const phone = phoneOf(company, doctor);
  await phone.clockIn(shift, inHours(-9));
  await whileMailIsDown(() => chaseClockOuts(company.db, new Date()));
  expect(await mailQueuedFor(doctor).select('kind').execute()).toEqual([{ kind: 'missed-clock-out' }]);

  await phone.clockOut(shift, inHours(-1));

  expect(await subjectsTo(doctor)).toEqual([]);
});

test("the office and a hospital's managers are those who still are when it is sent", async () => {
  const [alder, birch] = [
    await insertHospital(company.db, { name: 'Alder' }),
    await insertHospital(company.db, { name: 'Birch' }),
  ];
  const people = {
    admin: await aPerson({ is_admin: true }),
    formerAdmin: await aPerson({ is_admin: true }),
    manager: await aPerson({ managed_hospital_ids: [alder.id] }),
    formerManager: await aPerson({ managed_hospital_ids: [alder.id] }),
    otherManager: await aPerson({ managed_hospital_ids: [birch.id] }),
  };
  const about = { raised_at: new Date(), scans: [] };
  const audiences: Audience[] = ['office', { managersOf: alder.id }];

  await company.write(async (tx) => {
    await tx.insertInto('alerts').values({ name: 'stale scans', raised_at: about.raised_at }).execute();
    await notifyPeople(
      tx,
      audiences.map((to) => ({ kind: 'stale scans', to, about, onceKey: 'one key for all' })),
    );
  });
  await changePerson(people.formerAdmin, { is_admin: false });
  await changePerson(people.formerManager, { managed_hospital_ids: [birch.id] });
  await company.deliver();

  expect(Object.entries(people).flatMap(([name, person]) => received(person).map(() => name))).toEqual([
    'admin',
    'manager',
  ]);
});

test('an address that is corrected in When I Work gets the notice that was waiting', async () => {
  const { account, deliver, mailbox, scan, take, wiw } = await aCompany();
  const [user, shift] = [addUser(account), addShift(account)];
  await scan();
  await take(user, shift);

  wiw.office.editUser(user.id, { email: 'corrected@example.com' });
  await scan();
  await deliver();

  expect(mailbox.mail.map(({ to }) => to)).toEqual(['corrected@example.com']);
});

test('a push of an unknown kind is parked, and never taken for a time entry', async () => {
  const { db, deliver, wiw, write } = await aCompany();
  const payload = { id: 1, fields: [], was: null, now: {} };
  await write((tx) =>
    queueMessages(tx, [{ channel: 'push', kind: 'bid', record: 'bid 1', summary: 'A bid', payload }]),
  );

  await deliver();
  const message = await db.selectFrom('outbox').selectAll().executeTakeFirstOrThrow();

  expect(message).toMatchObject({ state: 'parked', error: 'There is no push of the kind "bid".' });
  expect(wiw.requests).toEqual([]);
});
