import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import { assignShift } from '@/lib/shifts/assign';
import { listLateTakes } from '@/lib/shifts/takes/late';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { aCompany } from '@/tests/support/fixtures';
import { actingAs, insertAdmin } from '@/tests/support/office';
import { ASSIGN, inDays, QUIRK_SETS, requestsTo, settleAfter } from '@/tests/support/wiw';

/** A take whose request is held up on the way for so long that Locum tells the doctor no. */
async function aGivenUpTake(instances: number, quirks?: Quirks) {
  const company = await aCompany({ quirks });
  const { account, db, locum, scan, take, wiw } = company;
  const [user, offer] = [addUser(account), addShift(account, { ...inDays(3), instances })];
  await scan();

  wiw.faults.inject({ ...ASSIGN, kind: 'drop' });
  await take(user, offer);
  await settleAfter(company, 60);

  const takes = () => db.selectFrom('takes').selectAll().orderBy('id').execute();
  expect(await takes()).toMatchObject([{ state: 'refused' }]);

  return {
    ...company,
    user,
    offer,
    takes,
    land: () =>
      locum.wiw!.client('urgent').write('POST', `/2/shifts/${offer.id}/assign`, { user_ids: [user.id] }),
    place: () => company.shiftOf(account.shifts.find((row) => row.user_id === user.id)!),
  };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test.each([1, 2])(
    'a take of one of %i places that lands after it was given up becomes her take, and she is told once',
    async (instances) => {
      const { db, deliver, land, mailbox, personOf, place, scan, takes, user, watchAudits } =
        await aGivenUpTake(instances, quirks);
      const [doctor, audits] = [await personOf(user), await watchAudits()];

      await land();
      await scan(scanOpen);
      await scan();
      await deliver();

      const { id } = await place();
      expect(await takes()).toMatchObject([{ state: 'taken', refusal: null, taken_shift_id: id }]);
      expect(await db.selectFrom('shift_activity').selectAll().execute()).toMatchObject([
        { shift_id: id, verb: 'take', actor_id: doctor.id },
      ]);
      expect((await audits()).filter((row) => row.table_name === 'takes')).toMatchObject([
        { actor_id: doctor.id },
      ]);
      expect(mailbox.mail).toMatchObject([{ to: user.email, subject: expect.stringContaining('after all') }]);
      expect(await listLateTakes(db, doctor.id, new Date())).toMatchObject([{ id }]);
    },
  );

  test('of two takes that were given up, the one that lands gets its own place', async () => {
    const company = await aGivenUpTake(2, quirks);
    const { land, place, scan, take, takes, user, wiw } = company;
    const second = wiw.office.createShift({ ...inDays(10), instances: 2 });
    await scan();
    wiw.faults.inject({ ...ASSIGN, kind: 'error-500' });
    await take(user, second);

    await land();
    await scan();

    expect(await takes()).toMatchObject([
      { state: 'taken', taken_shift_id: (await place()).id },
      { state: 'refused' },
    ]);
    expect(await take(user, second)).toMatchObject({ shift: { starts_at: new Date(second.start_time) } });
  });

  test('a place that she is assigned on another shift is not the late one', async () => {
    const { account, locum, offer, scan, takes, user, wiw } = await aGivenUpTake(2, quirks);
    const other = addShift(account, { ...inDays(10), instances: 2 });
    await scan();

    wiw.office.editShift(offer.id, { notes: 'Touched' });
    await locum.wiw!.client('urgent').write('POST', `/2/shifts/${other.id}/assign`, { user_ids: [user.id] });
    await scan();

    expect(await takes()).toMatchObject([{ state: 'refused' }]);
  });

  test('it is found though the offer had moved far before it landed', async () => {
    const { land, offer, place, scan, takes, wiw } = await aGivenUpTake(1, quirks);

    wiw.office.editShift(offer.id, inDays(60));
    await land();
    await scan();

    expect(await takes()).toMatchObject([{ state: 'taken', taken_shift_id: (await place()).id }]);
  });

  test.each([1, 2])(
    'trying again for one of %i places finds it, and assigns no second one',
    async (instances) => {
      const company = await aGivenUpTake(instances, quirks);
      const { db, land, offer, place, take, user, wiw } = company;

      await land();
      wiw.requests.length = 0;

      const result = await take(user, offer);

      expect(result).toMatchObject({ outcome: 'taken', shift: { id: (await place()).id } });
      expect(requestsTo(company, ASSIGN.path)).toEqual([]);
      expect(await db.selectFrom('shift_activity').select('verb').execute()).toEqual([{ verb: 'take' }]);
    },
  );
});

test("another shift that she takes in When I Work's app instead is not the late one", async () => {
  const { scan, takes, user, wiw } = await aGivenUpTake(1);

  wiw.office.take(wiw.office.createShift({ ...inDays(9), instances: 2 }).id, user.id);
  await scan();

  expect(await takes()).toMatchObject([{ state: 'refused' }]);
});

test('if a second try got a place too, both she and the office hear that she has two', async () => {
  const { db, deliver, land, mailbox, offer, scan, take, user } = await aGivenUpTake(2);
  const admin = await insertAdmin(db);

  await take(user, offer);
  await land();
  await scan();
  await deliver();

  const textTo = (email: string | null) => mailbox.mail.find(({ to }) => to === email)?.text;
  expect(textTo(user.email)).toContain('You already have an opening on this shift.');
  expect(textTo(admin.email)).toMatch(/Clashes with .*'s shift at Alder/);
});

test('a draft on which the office pencils her in is not the place', async () => {
  const { offer, scan, takes, user, wiw } = await aGivenUpTake(1);

  wiw.office.editShift(offer.id, { notes: 'Touched' });
  wiw.office.createShift({ ...inDays(3), user_id: user.id, published: false });
  await scan();

  expect(await takes()).toMatchObject([{ state: 'refused' }]);
});

test('a second try that succeeds is the only take', async () => {
  const { offer, scan, take, takes, user } = await aGivenUpTake(2);

  await take(user, offer);
  await scan();

  expect(await takes()).toMatchObject([{ state: 'refused' }, { state: 'taken' }]);
});

test("the office's own assignment in Locum is not the doctor's take", async () => {
  const { db, deliver, offer, personOf, scan, shiftOf, takes, user } = await aGivenUpTake(1);
  const [shift, doctor] = [await shiftOf(offer), await personOf(user)];

  await actingAs(
    db,
    await insertAdmin(db),
    'coexist',
  )((tx, acting) => assignShift(tx, acting, shift, doctor.id));
  await deliver();
  await scan();

  expect(await takes()).toMatchObject([{ state: 'refused' }]);
});

test('a late take is approved automatically like any other, unless she has booked those hours since', async () => {
  for (const hasBooked of [false, true]) {
    const { db, land, offer, scan, shiftOf, takes, user, wiw } = await aGivenUpTake(1);
    await db.updateTable('company').set({ approves_takes: true }).execute();

    if (hasBooked) wiw.office.createShift({ ...inDays(3), user_id: user.id, site_id: 0 });
    await land();
    await scan();

    expect(await takes()).toMatchObject([{ state: 'taken' }]);
    expect(await shiftOf(offer)).toMatchObject({ status: hasBooked ? 'assigned' : 'filled' });
  }
});

test('a take that When I Work turned away is not watched for', async () => {
  const { account, db, scan, take, wiw } = await aCompany();
  const [user, offer] = [addUser(account), addShift(account)];
  await scan();

  wiw.faults.inject({ ...ASSIGN, kind: 'throttle-429' });
  await take(user, offer);
  wiw.office.take(offer.id, user.id);
  await scan();

  expect(await db.selectFrom('takes').select('state').execute()).toEqual([{ state: 'refused' }]);
});
