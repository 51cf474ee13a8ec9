import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { sweepStatuses } from '@/lib/shifts/sweep';
import { finishForgotten } from '@/lib/time-clock/finish-forgotten';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { sharedCompany } from '@/tests/support/shared-company';
import { QUIRK_SETS } from '@/tests/support/wiw';
import {
  ALDER,
  actAs,
  backdateImport,
  entriesOf,
  inHours,
  listUndelivered,
} from '@/tests/support/working-day';
import { aWorker, onBothSides } from '../worker';

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  const company = sharedCompany({ quirks });

  beforeAll(() => company.scan().then(() => backdateImport(company)));
  afterEach(async () => expect(await listUndelivered(company)).toEqual([]));

  test('punches that are delivered late become one entry on the shift, with their true times', async () => {
    const { account, deliver, scan, shiftOf, watchAudits } = company;
    const { clockIn, clockOut, doctor, row, shift, spans, user } = await aWorker(company, -3);
    const audits = await watchAudits();

    await clockIn(shift, inHours(-3), { note: 'Side door' });
    await deliver();
    expect((await spans()).here).toEqual([[inHours(-3), null]]);
    expect((await shiftOf(row)).status).toBe('in_progress');

    await clockOut(shift, inHours(-1), { note: 'All quiet' });
    await deliver();

    expect(await spans()).toEqual(onBothSides([inHours(-3), inHours(-1)]));
    expect(account.times.at(-1)).toMatchObject({ shift_id: row.id, notes: 'Side door\nAll quiet' });
    expect(account.punches.filter((punch) => punch.user_id === user.id)).toMatchObject(
      quirks.punchesForOthers ? [ALDER, ALDER] : [],
    );
    expect((await shiftOf(row)).status).toBe('completed');
    expect(new Set((await audits()).map((audit) => audit.actor_name))).toEqual(new Set([doctor.name]));

    const later = await watchAudits();
    await scan(scanOpen);
    expect(await later()).toEqual([]);
  });

  test('punches that get a 403 with no code go as a plain entry', async () => {
    const { clockIn, clockOut, shift, spans } = await aWorker(company, -3);
    company.wiw.faults.inject({ path: /clock(in|out)$/, kind: 'forbidden-no-code', times: 6 });

    await clockIn(shift, inHours(-3));
    await company.deliver();
    await clockOut(shift, inHours(-1));
    await company.deliver();
    company.wiw.faults.clear();

    expect(await spans()).toEqual(onBothSides([inHours(-3), inHours(-1)]));
  });

  test('two days of punches wait while it is down, and arrive when it is back', async () => {
    const { clockIn, clockOut, shifts, spans } = await aWorker(company, -34, -10);
    company.wiw.isDown = true;

    for (const shift of shifts) {
      await clockIn(shift, shift.starts_at);
      await clockOut(shift, shift.ends_at);
    }
    await company.deliver();
    expect(await spans()).toMatchObject({ there: [], here: { length: 2 } });

    company.wiw.isDown = false;
    await company.deliver();
    expect(await spans()).toEqual(onBothSides([inHours(-34), inHours(-26)], [inHours(-10), inHours(-2)]));
  });

  test('a doctor can clock in there and out here, and is no no-show', async () => {
    const { db, deliver, scan, shiftOf, wiw } = company;
    const { clockOut, doctor, row, shift, spans, user } = await aWorker(company, -9);
    expect((await shiftOf(row)).status).toBe('no_show');

    wiw.office.clockIn(user.id, row.id, { at: inHours(-9).getTime(), coordinates: [36, -79], accuracy: 5 });
    await scan(scanOpen);
    await sweepStatuses(db, new Date());
    expect((await shiftOf(row)).status).toBe('in_progress');

    await clockOut(shift, inHours(-1), { note: 'Ran late' });
    await deliver();
    await scan(scanOpen);

    expect(await spans()).toEqual(onBothSides([inHours(-9), inHours(-1)]));
    expect(company.account.times.at(-1)?.notes).toBe('Ran late');
    expect((await shiftOf(row)).status).toBe('completed');

    const [entry] = await entriesOf(company, doctor);
    expect(
      await db.selectFrom('punches').selectAll().where('entry_id', '=', entry!.id).orderBy('id').execute(),
    ).toMatchObject([
      { direction: 'in', verdict: 'off_site' },
      { direction: 'out', verdict: 'on_site' },
    ]);
  });

  test.each([
    ['there', -3, -2.5],
    ['here', -2.5, -3],
  ])('of a clock-in in each app the earlier counts, when it was made %s', async (_, there, here) => {
    const { clockIn, clockOut, row, shift, spans, user } = await aWorker(company, -3);

    company.wiw.office.clockIn(user.id, row.id, { at: inHours(there).getTime() });
    await clockIn(shift, inHours(here));
    await clockOut(shift, inHours(-1));
    await company.deliver();

    expect(await spans()).toEqual(onBothSides([inHours(-3), inHours(-1)]));
  });

  test('a clock-in here is not moved by a later one there, whether or not it could be delivered', async () => {
    const { clockIn, clockOut, row, shift, spans, user } = await aWorker(company, -3);
    await clockIn(shift, inHours(-3));
    await company.deliver();

    const isShownThere = (await spans()).there.length > 0;
    if (!isShownThere) company.wiw.office.clockIn(user.id, row.id, { at: inHours(-2).getTime() });
    await company.scan(scanOpen);

    await clockOut(shift, inHours(-1));
    await company.deliver();

    expect(await spans()).toEqual(onBothSides([inHours(-3), inHours(-1)]));
  });

  test("yesterday's forgotten clock-out keeps neither day from arriving", async () => {
    const { clockIn, clockOut, doctor, shifts, spans } = await aWorker(company, -27, -3);

    for (const shift of shifts) {
      await clockIn(shift, shift.starts_at);
      await company.deliver();
    }
    await clockOut(shifts[1]!, inHours(-1));
    await company.deliver();

    const [forgotten] = await entriesOf(company, doctor);
    const finish = { doctorId: doctor.id, entryId: forgotten!.id, endsAt: inHours(-19) };
    await actAs(company, doctor, (tx, acting) => finishForgotten(tx, acting, finish));
    await company.deliver();

    expect(await spans()).toEqual(onBothSides([inHours(-27), inHours(-19)], [inHours(-3), inHours(-1)]));
  });
});
