import { describe, expect, test } from 'vitest';
import { SYSTEM } from '@/db/transact';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import { listAlerts } from '@/lib/office/alerts';
import { checkBooking } from '@/lib/shifts/booking/check';
import { eligibleFor } from '@/lib/shifts/eligibility';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { cutOver } from '@/lib/wheniwork/transition/cut-over';
import { aCompany } from '@/tests/support/fixtures';
import { insertAdmin } from '@/tests/support/office';
import { ASSIGN, inDays, LIST_SHIFTS, QUIRK_SETS, requestsTo } from '@/tests/support/wiw';

const ELIGIBLE = { method: 'GET', path: '/2/shifts/eligible' };
const ALWAYS = Number.POSITIVE_INFINITY;

/** The shift needs a tag that Ben has and Ann lacks. */
async function aTaggedShift(quirks?: Partial<Quirks>) {
  const company = await aCompany({ quirks });
  const { account, db, personOf, scan } = company;

  const ann = addUser(account, { first_name: 'Ann', last_name: 'Reyes' });
  const ben = addUser(account, { tags: ['surgery'] });
  const shift = addShift(account, { tags: ['surgery'], instances: 2 });
  await scan();

  async function isOfferedTo(user: { id: number }) {
    const offers = db.selectFrom('shifts').select('id').where('status', '=', 'open');

    return (await offers.where(eligibleFor(await personOf(user))).execute()).length > 0;
  }

  return { ...company, ann, ben, shift, isOfferedTo };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('a shift that its tags bar a doctor from is not assigned, nor offered to her until she has the tag', async () => {
    const company = await aTaggedShift(quirks);
    const { ann, ben, db, isOfferedTo, personOf, scan, shift, shiftOf, take } = company;

    expect(await take(ann, shift)).toMatchObject({ outcome: 'refused', code: 'not_eligible' });
    await scan(scanOpen);
    await scan();

    expect(requestsTo(company, ASSIGN.path)).toEqual([]);
    expect([await isOfferedTo(ann), await isOfferedTo(ben)]).toEqual([false, true]);
    expect(await checkBooking(db, await personOf(ann), await shiftOf(shift), { by: 'office' })).toMatchObject(
      [{ severity: 'warning', sentence: expect.stringContaining('When I Work') }],
    );

    ann.tags = ['surgery'];
    await scan(scanOpen);

    expect(await isOfferedTo(ann)).toBe(true);
    expect(await take(ann, shift)).toMatchObject({ outcome: 'taken' });
  });
});

test('the list is asked for while the live check is under way', async () => {
  const company = await aTaggedShift();
  const { ben, shift, take, wiw } = company;
  const [liveCheck, list] = [LIST_SHIFTS, ELIGIBLE].map((request) =>
    wiw.faults.hold({ ...request, when: 'before' }),
  );

  const taking = take(ben, shift);
  await Promise.all([liveCheck!.reached, list!.reached]);
  wiw.faults.clear();

  expect(await taking).toMatchObject({ outcome: 'taken' });
});

test.each(['forbidden', 'forbidden-no-code', 'error-500', 'empty-list', 'hang'] as const)(
  'a take goes on when the list gives %s',
  async (kind) => {
    const company = await aTaggedShift();
    company.wiw.faults.inject({ ...ELIGIBLE, kind, times: ALWAYS });

    expect(await company.take(company.ben, company.shift)).toMatchObject({ outcome: 'taken' });
    expect(requestsTo(company, ELIGIBLE.path)).toHaveLength(1);
  },
);

test('without the list, a shift whose assignment is refused is not offered again until it changes, or for a day', async () => {
  const { ann, db, isOfferedTo, scan, shift, take, wiw } = await aTaggedShift({
    allowsEligibleList: false,
    assignChecksEligibility: true,
  });

  expect(await take(ann, shift)).toMatchObject({ code: 'not_eligible' });
  await scan(scanOpen);
  expect(await isOfferedTo(ann)).toBe(false);

  wiw.office.editShift(shift.id, inDays(9));
  await scan(scanOpen);
  expect(await isOfferedTo(ann)).toBe(true);

  await take(ann, shift);
  expect(await isOfferedTo(ann)).toBe(false);
  await db
    .updateTable('takes')
    .set({ created_at: new Date(inDays(-1.1).start_time) })
    .execute();
  await scan(scanOpen);
  expect(await isOfferedTo(ann)).toBe(true);
});

test('a clash that Locum can see for itself is told as such, and hides nothing', async () => {
  const { ben, isOfferedTo, shift, take, wiw } = await aTaggedShift();
  wiw.office.createShift({ user_id: ben.id, start_time: shift.start_time, site_id: 0 });

  expect(await take(ben, shift)).toMatchObject({ code: 'overlap' });
  expect(await isOfferedTo(ben)).toBe(true);
});

test('the cutover lifts every refusal', async () => {
  const { ann, isOfferedTo, locum, shift, take } = await aTaggedShift();
  await take(ann, shift);
  expect(await isOfferedTo(ann)).toBe(false);

  await cutOver(locum.wiw!, { origin: { actor: SYSTEM, source: 'command' }, isForced: false });

  expect(await isOfferedTo(ann)).toBe(true);
});

test.each([
  ['the assignment', 'forbidden', ASSIGN],
  ['the assignment', 'forbidden-no-code', ASSIGN],
  ['the assignment', 'no-effect', ASSIGN],
  ['the live check', 'forbidden', LIST_SHIFTS],
] as const)('when %s gets %s, the doctor is told so, and the office once', async (_, kind, request) => {
  const { ben, db, deliver, isOfferedTo, mailbox, shift, take, wiw } = await aTaggedShift();
  const admin = await insertAdmin(db);
  wiw.faults.inject({ ...request, kind, times: ALWAYS });

  for (const _try of [1, 2]) {
    expect(await take(ben, shift)).toMatchObject({
      code: 'wiw_refused',
      message: expect.stringMatching(/refused/),
    });
    await deliver();
  }

  expect(mailbox.mail).toMatchObject([{ to: admin.email, text: expect.stringContaining('lack permission') }]);
  expect(await listAlerts(db, new Date())).toMatchObject([{ sentence: expect.stringContaining('Alder') }]);
  expect(await isOfferedTo(ben)).toBe(true);

  wiw.faults.clear();
  await take(ben, shift);
  expect(await listAlerts(db, new Date())).toEqual([]);
});

test('a login that When I Work no longer accepts is no outage either', async () => {
  const { account, ben, shift, take, wiw } = await aTaggedShift();
  wiw.expireTokens();
  wiw.faults.inject({ path: '/login', kind: 'forbidden', times: ALWAYS });

  expect(await take(ben, shift)).toMatchObject({ code: 'wiw_refused' });
  expect(account.shifts).toMatchObject([{ user_id: 0 }]);
});
