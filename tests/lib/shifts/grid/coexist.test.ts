import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { actorOf } from '@/lib/people/person';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import type { Destination } from '@/lib/shifts/grid/drop/destination';
import { listWeekDrafts, publishWeek } from '@/lib/shifts/grid/week/publish-week';
import { getShift } from '@/lib/shifts/shift';
import { addDays, startOfWeek } from '@/lib/time/days';
import { dayAt } from '@/lib/time/zones';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import { accepted, type Office, openOffice } from '@/tests/support/office';
import { dropAgreeing, EASTERN, hoursOn, previewCopy } from './fixtures';

const MONDAY = addDays(startOfWeek(dayAt(new Date(), EASTERN), 1), 14);

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  let office: Office;

  beforeAll(async () => {
    office = await openOffice({ quirks, stage: 'everyone' });
  });
  afterAll(() => office.close());

  async function drop(shift: { id: number }, to: Destination) {
    const dropped = await dropAgreeing(office.db, office.act, shift, to);

    await office.deliver();
    expect(await office.undelivered()).toEqual([]);

    return getShift(office.db, dropped.shift.id);
  }

  test('follows every kind of drop', async () => {
    const { ann, ben } = office;
    const day = (index: number) => addDays(MONDAY, index);
    const open = await office.openShift({ ...hoursOn(day(0)), places: 4 });

    const first = await drop(open, { day: day(0), doctorId: ann.id });
    expect(await drop(first, { day: day(1), doctorId: ben.id })).toMatchObject({
      starts_on: day(1),
      doctor_id: ben.id,
      status: 'filled',
    });

    const second = await drop(open, { day: day(0), doctorId: ann.id });
    const reopened = await drop(second, { day: day(2), doctorId: null });
    expect(reopened).toMatchObject({ starts_on: day(2), status: 'open' });

    expect(await drop(reopened, { day: day(3), doctorId: ann.id })).toMatchObject({
      starts_on: day(3),
      status: 'filled',
    });
    expect(await drop(open, { day: day(4), doctorId: ann.id })).toMatchObject({
      starts_on: day(4),
      status: 'filled',
    });
    expect(await getShift(office.db, open.id)).toMatchObject({
      starts_on: day(0),
      places: 1,
      status: 'open',
    });

    await office.expectInStep();
  });

  test('gets a copied week, and each doctor one notice of it, however long publishing takes', async () => {
    const { act, admin, ann, ben, db, mailbox } = office;
    const [from, to] = [addDays(MONDAY, 14), addDays(MONDAY, 21)];

    for (const [index, doctor] of [ann, ben, ann, ben, ann].entries()) {
      const day = addDays(from, index);
      await dropAgreeing(db, act, await office.draft(hoursOn(day)), { day, doctorId: doctor.id });
    }

    await (await previewCopy(act, { filters: { view: 'doctors', from }, to, keepsDoctors: true })).confirm();
    await office.deliver();
    mailbox.mail.length = 0;

    const drafts = accepted(await listWeekDrafts(db, { view: 'doctors', from: to }));
    const origin = { actor: actorOf(admin), source: 'app' } as const;
    const annsLast = drafts.at(-1)?.id ?? 0;

    // Ben is in a later batch, which is held up until all that it has queued by then has been sent.
    const { publishing } = await office.write(async (tx) => {
      await lockDoctor(tx, ben.id);
      const publishing = publishWeek(db, origin, { mode: 'coexist', now: new Date() }, drafts, 1);

      await expect
        .poll(async () => (await getShift(db, annsLast)).status, { timeout: 20_000 })
        .toBe('filled');
      await office.deliver();
      expect(mailbox.mail).toHaveLength(1);

      return { publishing };
    });

    expect(await publishing).toEqual([]);
    await office.deliver();
    await office.expectInStep();
    await office.deliver();

    const letters = [ann, ben].map(({ email }) =>
      mailbox.mail
        .filter((mail) => mail.to.includes(email ?? '-'))
        .map(({ text }) => text.match(/8 am to 6 pm/g)?.length),
    );
    expect(letters).toEqual([[3], [2]]);
  });
});
