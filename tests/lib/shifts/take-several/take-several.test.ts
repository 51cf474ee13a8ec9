import { sql } from 'kysely';
import { afterEach, expect, test, vi } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { Shift as WiwShift } from '@/demo/wiw/records';
import { RENEW_EVERY } from '@/lib/notices/keep-gathering';
import { deliverOutbox } from '@/lib/outbox/deliver';
import type { Person } from '@/lib/people/person';
import { termsOf } from '@/lib/shifts/shift';
import { NO_FILTERS } from '@/lib/shifts/shopping/filters';
import { listOwnIds } from '@/lib/shifts/shopping/list-own-ids';
import { checkOutcomes } from '@/lib/shifts/take-several/outcome';
import { takeSeveral } from '@/lib/shifts/take-several/take-several';
import type { Wanted } from '@/lib/shifts/take-several/tick';
import type { Roster } from '@/lib/shifts/takes/roster';
import { periodWords } from '@/lib/time/days';
import { sharedCompany } from '@/tests/support/shared-company';
import { inDays } from '@/tests/support/wiw';

const company = sharedCompany();

afterEach(() => {
  company.wiw.faults.clear();
  vi.useRealTimers();
});

let firstFreeDay = 3;

/** A new doctor, who has ticked a new shift on each of some days in a row. */
async function tickShifts(count: number, fields: Partial<WiwShift> = {}) {
  const user = addUser(company.account);
  const rows = Array.from({ length: count }, () =>
    addShift(company.account, { ...inDays(firstFreeDay++), ...fields }),
  );
  await company.scan();

  const shifts = await Promise.all(rows.map(company.shiftOf));
  const wanted = shifts.map((shift) => ({ id: shift.id, terms: termsOf(shift) }));
  const countHeld = () => company.account.shifts.filter(({ user_id }) => user_id === user.id).length;

  return { doctor: await company.personOf(user), rows, shifts, wanted, countHeld };
}

/** Each result in a word, in the order of the takes. */
async function take(doctor: Person, wanted: Wanted[], alter?: (roster: Roster) => Partial<Roster>) {
  const context = await company.locum.takeContext();
  const roster = { ...context.roster, ...alter?.(context.roster) };
  const results = await takeSeveral({ ...context, roster }, { doctor, wanted });

  return [...results.values()].map((result) => (result.outcome === 'refused' ? result.code : result.outcome));
}

function mailTo(doctor: Person) {
  return company.mailbox.mail.filter(({ to }) => to === doctor.email);
}

function approveTakes(approves_takes: boolean) {
  return company.write((tx) => tx.updateTable('company').set({ approves_takes }).execute());
}

test.each([
  [false, 'The office still has to approve them.'],
  [true, 'They are confirmed.'],
])('five shifts make one notice on each channel (approved at once: %s)', async (isAutomatic, sentence) => {
  await approveTakes(isAutomatic);
  const { doctor, shifts, wanted, countHeld } = await tickShifts(5);

  expect(await take(doctor, wanted)).toEqual(Array(5).fill('taken'));
  expect(countHeld()).toBe(5);

  await company.deliver();
  const days = periodWords(shifts[0]!.starts_on, shifts[4]!.starts_on);
  expect(mailTo(doctor)).toMatchObject([
    { subject: `5 shifts are yours: ${days}`, text: expect.stringContaining(sentence) },
  ]);
  expect(mailTo(doctor)[0]?.text.match(/at Alder Animal Hospital/g)).toHaveLength(5);
  expect(
    await company.db
      .selectFrom('listed_notices')
      .select('wording')
      .where('person_id', '=', doctor.id)
      .execute(),
  ).toMatchObject([{ wording: { heading: '5 shifts are yours' } }]);
});

test('takes that outlast the minute of gathering still make one notice', async () => {
  const { db, locum, write } = company;
  const { doctor, wanted } = await tickShifts(3);
  const listWaiting = () =>
    db.selectFrom('outbox').select('due_at').where('person_id', '=', doctor.id).execute();

  async function letTimePass() {
    await write((tx) =>
      tx
        .updateTable('outbox')
        .set({ due_at: sql`due_at - interval '1 minute'` })
        .where('person_id', '=', doctor.id)
        .execute(),
    );
    vi.advanceTimersByTime(RENEW_EVERY);
    await expect
      .poll(async () => (await listWaiting()).every(({ due_at }) => due_at > new Date()), { timeout: 10_000 })
      .toBe(true);
    await deliverOutbox(db, await locum.couriers());
  }

  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const results = await take(doctor, wanted, ({ assign }) => ({
    assign: (claim) => letTimePass().then(() => assign(claim)),
  }));

  expect(results).toEqual(['taken', 'taken', 'taken']);
  expect(mailTo(doctor)).toEqual([]);

  await company.deliver();
  expect(mailTo(doctor)).toMatchObject([{ subject: expect.stringMatching(/^3 shifts are yours/) }]);
});

test('they go soonest first, and neither a refusal nor a fault stops the rest', async () => {
  const { doctor, rows, shifts, wanted } = await tickShifts(5);
  const rival = addUser(company.account);
  await company.scan();

  rows[0]!.user_id = rival.id;
  rows[1]!.end_time += 3_600_000;

  const results = await take(doctor, wanted.toReversed(), ({ assign }) => ({
    assign: (claim) =>
      claim.shift.id === shifts[2]?.id ? Promise.reject(new Error('A bug')) : assign(claim),
  }));

  // The fault came after the take was marked as sent, so only a later look can say.
  expect(results).toEqual(['already_taken', 'changed', 'confirming', 'taken', 'taken']);
});

test('a double tap and a repeat get one opening of each shift', async () => {
  const { doctor, wanted, countHeld } = await tickShifts(3, { instances: 3 });

  await Promise.all([take(doctor, wanted), take(doctor, wanted)]);

  expect(await take(doctor, wanted)).toEqual(['taken', 'taken', 'taken']);
  expect(countHeld()).toBe(3);
});

test('the openings that are left are not theirs once the office has moved them to another day', async () => {
  const { doctor, rows, wanted, countHeld } = await tickShifts(1, { instances: 3 });
  const listOwn = () => listOwnIds(company.db, { doctor, filters: NO_FILTERS, now: new Date() });

  await take(doctor, wanted);
  expect(await listOwn()).toContain(wanted[0]!.id);

  company.wiw.office.editShift(rows[0]!.id, inDays(firstFreeDay++));
  await company.scan();
  const moved = await company.shiftOf(rows[0]!);
  expect(moved).toMatchObject({ id: wanted[0]!.id, status: 'open', places: 2 });
  expect(await listOwn()).not.toContain(moved.id);

  const again = [{ id: moved.id, terms: termsOf(moved) }];
  expect([await take(doctor, again), await take(doctor, again)]).toEqual([['taken'], ['taken']]);
  expect(countHeld()).toBe(2);
});

test('once When I Work has failed twice in a row, the rest are not tried, and a repeat gets them', async () => {
  const { db, wiw } = company;
  const { doctor, wanted, countHeld } = await tickShifts(5);
  await take(doctor, wanted.slice(4));

  wiw.faults.inject({ method: 'GET', path: /\/shifts/, kind: 'error-500', times: 1000 });
  expect(await take(doctor, wanted)).toEqual([...Array(4).fill('wiw_unreachable'), 'taken']);
  expect(await db.selectFrom('takes').select('id').where('doctor_id', '=', doctor.id).execute()).toHaveLength(
    3,
  );

  wiw.faults.clear();
  expect(await take(doctor, wanted)).toEqual(Array(5).fill('taken'));
  expect(countHeld()).toBe(5);
});

test('a take that was left confirming is settled by asking', async () => {
  const { locum, write } = company;
  const { doctor, wanted } = await tickShifts(2);
  const ids = wanted.map(({ id }) => id);

  const results = await take(doctor, wanted, ({ assign }) => ({
    assign: (claim) =>
      assign(claim).then((verdict) => (claim.shift.id === ids[0] ? { is: 'unknown' } : verdict)),
  }));
  expect(results).toEqual(['confirming', 'taken']);

  await write((tx) =>
    tx
      .updateTable('takes')
      .set({ check_at: new Date(0) })
      .where('doctor_id', '=', doctor.id)
      .execute(),
  );

  expect(Object.values(await checkOutcomes(await locum.takeContext(), doctor.id, ids))).toEqual([
    { is: 'taken' },
    { is: 'taken' },
  ]);
});
