import { describe, expect, test } from 'vitest';
import { SYSTEM } from '@/db/transact';
import { addShift, addUser } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { setMutedMail } from '@/lib/people/set-muted-mail';
import { pick } from '@/lib/records';
import { isRefusal } from '@/lib/refusal';
import { findWayBack, releaseShift } from '@/lib/shifts/release';
import { after, before, HOUR, MINUTE } from '@/lib/time/spans';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import type { Company } from '@/tests/support/company';
import { sharedCompany } from '@/tests/support/shared-company';
import { inDays, QUIRK_SETS, requestsTo } from '@/tests/support/wiw';
import { actAs, listUndelivered } from '@/tests/support/working-day';

const UNASSIGN = { method: 'POST', path: '/2/shifts/unassign' };

/** A new doctor takes a place of a new shift. No two tests use the same day. */
async function aTake(company: Company, days: number, instances = 1) {
  const { account, db } = company;
  const [user, row] = [addUser(account), addShift(account, { ...inDays(days), instances })];
  await company.scan();

  const result = await company.take(user, row);
  if (result.outcome !== 'taken') throw new Error('The shift could not be taken.');

  const [doctor, { shift }] = [await company.personOf(user), result];
  const alike = () => account.shifts.filter((other) => other.start_time === row.start_time);

  return {
    user,
    doctor,
    shift,
    giveBack: (now?: Date, by = doctor) =>
      actAs(company, by, (tx, acting) => releaseShift(tx, acting, by, shift.id), now),

    /** Who has each place, as When I Work sees it and as Locum does. */
    async places() {
      const shifts = await db
        .selectFrom('shifts')
        .selectAll()
        .where('starts_at', '=', shift.starts_at)
        .where('cancelled_at', 'is', null)
        .execute();

      return {
        there: alike().flatMap((one) => Array(one.instances).fill(one.user_id ? 'held' : 'open')),
        here: shifts.flatMap((one) => Array(one.places).fill(one.doctor_id ? 'held' : 'open')),
      };
    },
  };
}

/** Newest first. */
function headingsTo({ mailbox }: Company, { email }: { email: string | null }) {
  return mailbox.mail.filter(({ to }) => to === email).map(({ text }) => text.split('\n')[0]);
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  const company = sharedCompany({ quirks });

  test.each([1, 3])('undoing the take of one of %i places opens it again on both sides', async (count) => {
    const { deliver, mailbox, scan, watchAudits } = company;
    const { doctor, giveBack, places } = await aTake(company, count / 2, count);
    await deliver();
    const audits = await watchAudits();

    expect(await giveBack()).toMatchObject({ status: 'open' });
    await deliver();

    expect(await listUndelivered(company)).toEqual([]);
    expect(await places()).toEqual({ there: Array(count).fill('open'), here: Array(count).fill('open') });
    expect(new Set((await audits()).map((audit) => audit.actor_name))).toEqual(new Set([doctor.name]));
    expect(mailbox.mail.filter(({ to }) => to === doctor.email)).toMatchObject([
      { subject: expect.stringContaining('You gave this shift back') },
      { subject: expect.stringContaining('is yours') },
    ]);

    const later = await watchAudits();
    await scan();
    expect(await later()).toEqual([]);
  });

  test('a release outlasts a scan and a lost answer, and is sent once', async () => {
    const { deliver, scan, wiw } = company;
    const { giveBack, places } = await aTake(company, 5, 2);
    await giveBack(after(new Date(), HOUR));

    await scan();
    expect((await places()).here).toEqual(['open', 'open']);

    wiw.requests.length = 0;
    wiw.faults.inject({ ...UNASSIGN, kind: 'lose-answer' });
    await deliver();
    await deliver();
    await scan(scanOpen);

    expect(requestsTo(company, UNASSIGN.path)).toHaveLength(1);
    expect(await listUndelivered(company)).toEqual([]);
    expect(await places()).toEqual({ there: ['open', 'open'], here: ['open', 'open'] });
  });

  test('a doctor who takes a shift again before their undo has gone keeps it', async () => {
    const { giveBack, places, shift, user } = await aTake(company, 6);
    await giveBack();

    const [result] = await Promise.all([company.take(user, { id: shift.wiw_id! }), company.deliver()]);

    expect(result.outcome).toBe('taken');
    expect(await places()).toEqual({ there: ['held'], here: ['held'] });
  });

  test.each([1, 2])(
    'a take of one of %i places and its undo make one mail, and so does a second take',
    async (count) => {
      const [undone, retaken] = [
        await aTake(company, 20 + count, count),
        await aTake(company, 23 + count, count),
      ];

      await undone.giveBack();
      await retaken.giveBack();
      const open = company.account.shifts.filter(
        (row) => row.start_time === retaken.shift.starts_at.getTime(),
      );
      await deliverOutbox(company.db, pick(await company.locum.couriers(), ['push']));
      await company.take(
        retaken.user,
        company.account.shifts.find((row) => open.includes(row) && !row.user_id)!,
      );
      await company.deliver();

      expect(headingsTo(company, undone.doctor)).toEqual(['You gave this shift back']);
      expect(headingsTo(company, retaken.doctor)).toEqual(['This shift is yours']);
    },
  );

  test('a doctor whose release is refused and discarded is told that the shift is still theirs', async () => {
    const { db, deliver, mailbox, wiw, write } = company;
    const { doctor, giveBack } = await aTake(company, 30);
    await write((tx) => setMutedMail(tx, doctor.id, ['taken']));

    await giveBack();
    wiw.faults.inject({ ...UNASSIGN, kind: 'forbidden' });
    await deliver();
    expect(mailbox.mail[0]?.text).toContain('When I Work may still show it as yours');

    const parked = await db
      .selectFrom('outbox')
      .select('id')
      .where('state', '=', 'parked')
      .executeTakeFirstOrThrow();
    await write((tx) => discardAndWithdraw(tx, 'coexist', SYSTEM, parked.id));
    await deliver();

    expect(headingsTo(company, doctor)).toEqual(['This shift is still yours', 'You gave this shift back']);
  });

  test('a release does not take the shift from a doctor who has been given it meanwhile', async () => {
    const { account, deliver, wiw } = company;
    const { giveBack, shift } = await aTake(company, 7);
    const other = addUser(account);

    await giveBack();
    const row = wiw.office.editShift(shift.wiw_id!, { user_id: other.id });
    await deliver();

    expect(row.user_id).toBe(other.id);
    expect(await listUndelivered(company)).toMatchObject([{ state: 'parked' }]);
  });
});

describe('the way back', () => {
  const company = sharedCompany();

  test('within the notice period a take can be undone for five minutes, and no longer', async () => {
    const { giveBack, shift } = await aTake(company, 1);
    const until = after(shift.assigned_at!, 5 * MINUTE);

    expect(await findWayBack(company.db, shift, new Date())).toEqual({ by: 'undo', until });
    expect(await giveBack(until)).toMatchObject({ refused: 'too_late' });
    expect(isRefusal(await giveBack(before(until, 1)))).toBe(false);
  });

  test("a shift can be released until the company's notice period begins", async () => {
    const { giveBack, shift } = await aTake(company, 10);
    await company.write((tx) => tx.updateTable('company').set({ release_notice_hours: 72 }).execute());
    const until = before(shift.starts_at, 72 * HOUR);

    expect(await giveBack(until)).toMatchObject({ refused: 'too_late' });
    expect(await giveBack(before(until, 1))).toMatchObject({ status: 'open' });
    expect(await giveBack()).toMatchObject({ refused: 'not_yours' });
  });

  test('nobody else can give a shift back, and nobody at all in mirror mode', async () => {
    const [{ giveBack }, other] = [await aTake(company, 11), await aTake(company, 12)];
    expect(await giveBack(new Date(), other.doctor)).toMatchObject({ refused: 'not_yours' });

    await company.write((tx) => setMode(tx, 'mirror'));
    expect(await giveBack()).toMatchObject({ refused: 'read_only' });
  });
});
