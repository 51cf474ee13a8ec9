import { describe, expect, test } from 'vitest';
import { loadWording } from '@/lib/audit/fields';
import { notifyPeople } from '@/lib/notices/notify';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { countUndelivered } from '@/lib/outbox/list-undelivered';
import { remindOfShifts } from '@/lib/shifts/news/remind';
import { HOUR } from '@/lib/time/spans';
import { findQuietEnd } from '@/lib/web-push/quiet-hours';
import { setQuietHours } from '@/lib/web-push/set-quiet-hours';
import { insertShift } from '@/tests/support/records';
import { changeShift, inHours } from '@/tests/support/working-day';
import { listTitles, sharedPhones } from './phones';

test.each([
  ['before they start', 22, 7, '2027-03-09T21:59:59-05:00', undefined],
  ['as they start', 22, 7, '2027-03-09T22:00:00-05:00', '2027-03-10T07:00:00-05:00'],
  ['after midnight', 22, 7, '2027-03-10T06:59:30-05:00', '2027-03-10T07:00:00-05:00'],
  ['as they end', 22, 7, '2027-03-10T07:00:00-05:00', undefined],
  ['by day', 9, 17, '2027-03-09T12:00:00-05:00', '2027-03-09T17:00:00-05:00'],
  ['by day, at night', 9, 17, '2027-03-09T23:00:00-05:00', undefined],
  ['as the clocks go forward', 22, 7, '2027-03-13T23:00:00-05:00', '2027-03-14T07:00:00-04:00'],
  ['with an end that is skipped', 22, 2.5, '2027-03-13T23:00:00-05:00', '2027-03-14T03:00:00-04:00'],
  ['as the clocks go back', 22, 7, '2027-11-06T23:00:00-04:00', '2027-11-07T07:00:00-05:00'],
  ['with an end that comes twice', 22, 1.5, '2027-11-07T01:10:00-05:00', '2027-11-07T01:30:00-05:00'],
])('quiet hours %s', (_, from, until, now, end) => {
  const hours = { from: from * 60, until: until * 60, zone: 'America/New_York' };

  expect(findQuietEnd(hours, new Date(now))).toEqual(end && new Date(end));
});

describe('in quiet hours that have six more to run', () => {
  const { company, aDoctorWithPhone, aShiftOf, listMailTo, listQueuedFor } = sharedPhones();

  const minuteIn = (hours: number) => inHours(hours).getUTCHours() * 60 + inHours(hours).getUTCMinutes();
  const quietFor = (hours: number) => ({ from: minuteIn(-1), until: minuteIn(hours), zone: 'UTC' });
  const cancel = (shift: { id: number }) => changeShift(company, shift, { cancelled_at: new Date() });
  const approve = (shift: { id: number }) => changeShift(company, shift, { approved_at: new Date() });
  const deliverWhatIsDue = async () => deliverOutbox(company.db, await company.locum.couriers());

  async function aSleeper() {
    const sleeper = await aDoctorWithPhone();
    await company.write((tx) => setQuietHours(tx, sleeper.doctor.id, quietFor(6)));

    return sleeper;
  }

  test('web push waits for their end, as no attempt and no trouble, and mail goes', async () => {
    const { doctor, phone } = await aSleeper();

    await cancel(await aShiftOf(doctor, 72));
    await approve(await aShiftOf(doctor, 20));
    await company.deliver();

    const due_at = new Date(inHours(6).setUTCSeconds(0));
    expect(await listQueuedFor(doctor)).toMatchObject(
      Array(2).fill({ state: 'waiting', attempts: 0, due_at }),
    );
    expect(await countUndelivered(company.db)).toEqual({ waiting: 0, parked: 0 });
    expect([phone.requests, listMailTo(doctor).length]).toEqual([0, 1]);
  });

  test('what waited is worded afresh when they end, and comes as one', async () => {
    const { doctor, phone } = await aSleeper();
    const shifts = [await aShiftOf(doctor, 72), await aShiftOf(doctor, 96), await aShiftOf(doctor, 120)];
    for (const shift of shifts) {
      await approve(shift);
      await company.deliver();
    }
    await changeShift(company, shifts[0]!, { approved_at: null });

    // As if the morning had come.
    const [past, { db }] = [inHours(-0.5), company];
    await db
      .updateTable('people')
      .set({ quiet_until: minuteIn(-0.5) })
      .where('id', '=', doctor.id)
      .execute();
    await db
      .updateTable('outbox')
      .set({ due_at: past, held_until: past })
      .where('person_id', '=', doctor.id)
      .execute();
    await deliverWhatIsDue();

    expect(listTitles(phone)).toEqual(['2 updates']);
  });

  test('a call for cover passes what is held, and takes it along', async () => {
    const { doctor, phone } = await aSleeper();
    await approve(await aShiftOf(doctor, 72));
    await company.deliver();

    const about = { shiftId: (await insertShift(company.db, { starts_at: inHours(200) })).id };
    await company.write((tx) =>
      notifyPeople(tx, [{ kind: 'cover-asked', to: { doctor: doctor.id }, about, isUrgent: true }]),
    );
    await deliverWhatIsDue();

    expect(phone.received).toMatchObject([
      { urgency: 'high', body: expect.stringMatching(/^Can you cover\?.+\nYour shift is confirmed/) },
    ]);
  });

  test('a shift that is moved to tomorrow passes, and is told against what they last knew', async () => {
    const { doctor, phone } = await aSleeper();
    const shift = await aShiftOf(doctor, 72);
    await changeShift(company, shift, { ends_at: inHours(75) });
    await company.deliver();
    expect(phone.requests).toBe(0);

    await changeShift(company, shift, { starts_at: inHours(20), ends_at: inHours(25) });
    await company.deliver();

    expect(phone.received).toMatchObject([
      { title: 'Your shift has changed', body: expect.stringMatching(/, 5 h\n.*It was: [^\n]+, 8 h /s) },
    ]);
  });

  test('a reminder waits only if there is time for it afterwards', async () => {
    const [early, late] = [await aSleeper(), await aSleeper()];
    await aShiftOf(early.doctor, 7);
    await aShiftOf(late.doctor, 11);

    await remindOfShifts(company.db, new Date());
    await deliverWhatIsDue();

    expect([listTitles(early.phone), listTitles(late.phone)]).toEqual([['Your shift is coming up'], []]);

    await company.write((tx) => setQuietHours(tx, late.doctor.id, quietFor(12)));
    await deliverWhatIsDue();

    expect(listTitles(late.phone)).toEqual(['Your shift is coming up']);
  });

  test('new hours apply to what is waiting', async () => {
    const { doctor, phone } = await aSleeper();
    await cancel(await aShiftOf(doctor, 72));
    await company.deliver();

    await company.write((tx) => setQuietHours(tx, doctor.id, quietFor(2)));
    await deliverWhatIsDue();
    const [held] = await listQueuedFor(doctor);
    expect((held!.due_at.getTime() - inHours(0).getTime()) / HOUR).toBeCloseTo(2, 1);

    await company.write((tx) => setQuietHours(tx, doctor.id, null));
    await deliverWhatIsDue();
    expect(listTitles(phone)).toEqual(['Your shift is cancelled']);
  });

  test('the audit trail has words for these choices', async () => {
    const { changes } = await loadWording(company.db, []);
    const values = { quiet_from: 1350, quiet_until: 0, muted_web_push: ['changed'] };

    expect(changes({ table: 'people', references: {} } as never, null, values, 'UTC')).toMatchObject([
      { label: 'Quiet hours from', now: '10:30 pm' },
      { label: 'Quiet hours until', now: 'midnight' },
      { label: 'Web push turned off for', now: '"A shift changes"' },
    ]);
  });
});
