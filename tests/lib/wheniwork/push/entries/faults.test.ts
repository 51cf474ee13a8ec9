import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import { setMode } from '@/lib/company/mode';
import { MINUTE } from '@/lib/time/spans';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { sharedCompany } from '@/tests/support/shared-company';
import { QUIRK_SETS } from '@/tests/support/wiw';
import { inHours, listUndelivered, rollOut } from '@/tests/support/working-day';
import { aWorker, onBothSides } from '../worker';

const POST_TIME = { method: 'POST', path: /^\/2\/times/ };
const PUT_TIME = { method: 'PUT', path: /^\/2\/times/ };

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  const company = sharedCompany({ quirks });

  test.each([
    ['at once', false],
    ['after a scan has seen the result', true],
  ])('writes whose answers are lost make no second entry, when retried %s', async (_, isScanned) => {
    const { deliver, scan, wiw } = company;
    const { clockIn, clockOut, shift, spans } = await aWorker(company, -3);
    await clockIn(shift, inHours(-3));
    await clockOut(shift, inHours(-1));

    // Where neither a punch nor an open entry is allowed, the third request is the first to change anything.
    wiw.faults.inject({ ...POST_TIME, kind: 'lose-answer', times: 2, skip: quirks.punchesForOthers ? 0 : 2 });
    wiw.faults.inject({ ...PUT_TIME, kind: 'apply-then-500', times: 2 });

    await deliver();
    expect(await listUndelivered(company)).not.toEqual([]);

    for (let round = 0; round < 4 && (await listUndelivered(company)).length > 0; round += 1) {
      if (isScanned) await scan(scanOpen);
      expect((await spans()).here).toEqual([[inHours(-3), inHours(-1)]]);
      await deliver();
    }
    wiw.faults.clear();

    expect(await listUndelivered(company)).toEqual([]);
    expect(await spans()).toEqual(onBothSides([inHours(-3), inHours(-1)]));
  });
});

describe('When I Work, taking punches', () => {
  const company = sharedCompany({ quirks: { ...DEFAULT_QUIRKS, refusesOverlappingTimes: true } });

  test("a clock-out whose correction fails for minutes on end is not taken for somebody else's", async () => {
    const { account, db, deliver, wiw } = company;
    const { clockIn, clockOut, shift, spans } = await aWorker(company, -3);
    await clockIn(shift, inHours(-3));
    await deliver();

    await clockOut(shift, inHours(-1));
    wiw.faults.inject({ ...PUT_TIME, kind: 'error-500', times: 2 });
    await deliver();

    // Five minutes go by.
    account.times.at(-1)!.end_time! -= 5 * MINUTE;
    await sql`
      update outbox set sent_at = sent_at - interval '5 min', created_at = created_at - interval '5 min'
    `.execute(db);
    await deliver();
    await deliver();

    expect(await listUndelivered(company)).toEqual([]);
    expect(await spans()).toEqual(onBothSides([inHours(-3), inHours(-1)]));
  });

  test('a clock-in that arrives after later work keeps its true time', async () => {
    const { deliver, scan, wiw } = company;
    const { clockIn, clockOut, shift, spans, user } = await aWorker(company, -6);
    wiw.office.clockIn(user.id, 0, { at: inHours(-2).getTime() });
    wiw.office.clockOut(user.id, { at: inHours(-1).getTime() });

    await clockIn(shift, inHours(-6), { receivedAt: new Date() });
    await deliver();
    await scan(scanOpen);
    expect((await spans()).here[0]).toEqual([inHours(-6), null]);

    await clockOut(shift, inHours(-3), { receivedAt: new Date() });
    await deliver();

    expect(await listUndelivered(company)).toEqual([]);
    expect(await spans()).toEqual(onBothSides([inHours(-6), inHours(-3)], [inHours(-2), inHours(-1)]));
  });

  test('turning the clock off or going back to mirror drops no punch', async () => {
    const { deliver, write } = company;
    const { clockIn, clockOut, shift, spans } = await aWorker(company, -3);
    await clockIn(shift, inHours(-3));

    await rollOut(company, 'time-clock', 'off');
    await write((tx) => setMode(tx, 'mirror'));
    await clockOut(shift, inHours(-1));
    await deliver();
    expect((await spans()).there).toEqual([]);

    await write((tx) => setMode(tx, 'coexist'));
    await deliver();
    await rollOut(company, 'time-clock', 'everyone');

    expect(await spans()).toEqual(onBothSides([inHours(-3), inHours(-1)]));
  });

  test('a start that the office has set meanwhile stands', async () => {
    const { account, deliver, wiw } = company;
    const { clockIn, clockOut, shift, spans } = await aWorker(company, -3);
    await clockIn(shift, inHours(-3));
    await deliver();

    wiw.office.editTime(account.times.at(-1)!.id, { start_time: inHours(-2).getTime() });
    await clockOut(shift, inHours(-1));
    await deliver();

    expect(await spans()).toEqual(onBothSides([inHours(-2), inHours(-1)]));
  });

  test('an end that the office has set meanwhile is left for an admin to decide', async () => {
    const { account, deliver, wiw } = company;
    const { clockIn, clockOut, shift, spans } = await aWorker(company, -3);
    await clockIn(shift, inHours(-3));
    await deliver();

    wiw.office.editTime(account.times.at(-1)!.id, { end_time: inHours(-2).getTime() });
    await clockOut(shift, inHours(-1));
    await deliver();

    expect(await listUndelivered(company)).toMatchObject([{ state: 'parked' }]);
    expect(await spans()).toEqual({
      there: [[inHours(-3), inHours(-2)]],
      here: [[inHours(-3), inHours(-1)]],
    });
  });
});
