import { describe, expect, test, vi } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { listJobs } from '@/inngest/jobs';
import { setMode } from '@/lib/company/mode';
import { runHere } from '@/lib/jobs/run-here';
import { FEATURE_NAMES } from '@/lib/rollout/features';
import { setException } from '@/lib/rollout/set-reach';
import { editShift } from '@/lib/shifts/edit';
import { getShift } from '@/lib/shifts/shift';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { SCANNERS } from '@/lib/wheniwork/scans/scanners';
import { readAdoption } from '@/lib/wheniwork/transition/adoption';
import { previewReturn } from '@/lib/wheniwork/transition/go-back';
import { noteHints } from '@/lib/wheniwork/webhooks/receive';
import type { Locum } from '@/lib/wiring';
import { subscribe } from '@/tests/lib/calendar/feed';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { requestActions } from '@/tests/support/team';
import { hurryNotices, inHours, phoneOf, rollOut } from '@/tests/support/working-day';
import { findDifferences } from '../parity/differences';
import { adminActions, listPushes, readWork, wiwHoursFrom, writesTo } from './admin-actions';
import { workADay } from './day-alone';

let served: Locum;
vi.mock('@/app/_server/locum', () => ({ locum: () => served }));

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('a company goes from mirror to standalone, works a day alone, and goes back with nothing lost', async () => {
    const company = await aCompany({ quirks, mode: 'mirror', stage: 'admins' });
    const { account, db, locum, wiw, personOf, scan, shiftOf, write } = company;
    served = locum;

    const users = { ada: addUser(account), bo: addUser(account), cy: addUser(account) };
    const planned = (hours: number, fields = {}) => addShift(account, { ...wiwHoursFrom(hours), ...fields });
    const yesterday = planned(-33, { user_id: users.ada.id, notified_at: inHours(-50).getTime() });
    const today = planned(-9, { user_id: users.ada.id, notified_at: inHours(-50).getTime() });
    const [adas, bos, cys, unwanted] = [planned(200), planned(224), planned(248), planned(272)];
    const pair = planned(296, { instances: 2 });

    // Mirror
    await scan();
    await scan(scanEntities);
    await checkAccount(locum.wiw!);

    const office = await adminActions(company);
    const [ada, bo, cy] = await Promise.all([personOf(users.ada), personOf(users.bo), personOf(users.cy)]);
    const shifts = {
      today: await shiftOf(today),
      adas: await shiftOf(adas),
      bos: await shiftOf(bos),
      unwanted: await shiftOf(unwanted),
      pair: await shiftOf(pair),
    };

    await expect(office.draft(100)).rejects.toThrow();
    expect(writesTo(company)).toEqual([]);
    expect(await office.unmetFor('coexist')).toEqual([]);

    // Coexist, with Ada in Locum and Cy in When I Work
    await write(async (tx) => {
      await setMode(tx, 'coexist');
      for (const feature of FEATURE_NAMES) await setException(tx, feature, ada.id, true);
    });

    expect(await company.take(users.ada, adas)).toMatchObject({ outcome: 'taken' });
    await phoneOf(company, ada).clockIn(await shiftOf(yesterday), inHours(-33));
    await phoneOf(company, ada).clockOut(await shiftOf(yesterday), inHours(-25));
    await company.deliver();

    wiw.office.take(cys.id, users.cy.id);
    wiw.office.clockIn(users.cy.id, 0, { at: inHours(-30).getTime() });
    wiw.office.clockOut(users.cy.id, { at: inHours(-26).getTime() });
    await scan();
    await scan(scanEntities);

    expect((await readAdoption(db, new Date())).holdouts).toMatchObject([{ id: cy.id, punches: 2 }]);
    expect(await office.unmetFor('standalone')).toEqual(['Parity is clean', 'Every feature is at everyone']);

    // Everyone
    for (const feature of FEATURE_NAMES) await rollOut(company, feature, 'everyone');
    expect(await company.take(users.bo, bos)).toMatchObject({ outcome: 'taken' });
    expect(await findDifferences(company)).toEqual([]);
    expect(await office.unmetFor('standalone')).toEqual([]);

    const feed = await subscribe(company, ada);
    const uidsInFeed = async () => (await feed.events()).map(({ uid }) => uid);
    const uids = await uidsInFeed();
    expect(uids).toHaveLength(3);

    // Requests that are still pending at the cutover, from both apps.
    const asking = requestActions(company, office.admin);
    const [wanted, dropped, traded, inReturn] = [
      wiw.office.createShift({ ...wiwHoursFrom(520), requires_openshift_approval: true }),
      planned(544, { user_id: users.cy.id }),
      planned(568, { user_id: users.bo.id }),
      planned(592, { user_id: users.cy.id }),
    ];
    await scan();

    wiw.office.bid(wanted.id, users.cy.id);
    wiw.office.drop(dropped.id, [users.bo.id]);
    wiw.office.askTimeOff({ user_id: users.bo.id, ...wiwHoursFrom(700) });
    await asking.bid(bo, await shiftOf(wanted));
    await asking.accept(cy, await asking.swap(bo, await shiftOf(traded), await shiftOf(inReturn)));

    // Standalone. The simulator still listens, so that it would count a request.
    await office.cutOver();
    wiw.isDown = true;
    wiw.requests.length = 0;

    const [bosBid, swap, ...imported] = await asking.listRequests();
    const [cysBid, drop, timeOff] = ['bid', 'offer', 'time_off'].map((kind) =>
      imported.find((one) => one.kind === kind),
    );

    await asking.accept(bo, drop);
    for (const request of [cysBid, drop, timeOff, swap]) await asking.approve(request);

    expect(await asking.endings(bosBid, cysBid, drop, timeOff, swap)).toEqual([
      'another doctor got the shift',
      ...Array(4).fill('the office approved'),
    ]);

    const approved = await workADay(company, office, { doctors: { ada, bo, cy }, shifts });
    await noteHints(db, [{ table_name: 'wiw_shifts', record_id: cys.id }]);

    // Otherwise the outbox's job would stay for the notices that are about to fall due.
    await hurryNotices(company);
    for (const job of listJobs(locum)) await runHere(db, job.run);

    expect(wiw.requests).toEqual([]);
    expect(await listPushes(company)).toEqual([]);
    expect(await uidsInFeed()).toEqual(expect.arrayContaining(uids));

    // Back to coexist
    const [work, uidsAlone] = [await readWork(company), await uidsInFeed()];
    const plan = await previewReturn(db);

    expect(plan).toMatchObject({ shifts: 13, entries: 1, timeOff: 1 });
    expect(plan.stuck.map(({ subject }) => subject)).toEqual([
      'Birch Veterinary Clinic',
      'Dee Newcomer',
      `${cy.name}'s time off`,
    ]);

    expect(wiw.requests).toEqual([]);
    await office.goBack();
    wiw.isDown = false;
    for (const scanner of Object.values(SCANNERS))
      expect(await runHere(db, (job) => scanner(locum.wiw!, job))).toBe('skipped');
    expect(wiw.requests.filter(({ path }) => /shifts|times/.test(path))).toEqual([]);

    await expectToSettle(company);
    expect(await readWork(company)).toEqual(work);
    expect(await uidsInFeed()).toEqual(uidsAlone);
    for (const { id } of approved) expect((await getShift(db, id)).approved_at).not.toBeNull();

    const holders = [wanted, dropped, traded, inReturn].map(
      ({ start_time }) => account.shifts.find((row) => row.start_time === start_time)?.user_id,
    );
    expect(holders).toEqual([users.cy.id, users.bo.id, users.cy.id, users.bo.id]);
    expect(account.requests).toMatchObject([{ user_status: 2 }]);
    expect((await asking.listRequests()).filter(({ state }) => state === 'pending')).toEqual([]);

    // And once more, which sends only what is new.
    await office.cutOver();
    await office.act((tx, acting) => editShift(tx, acting, shifts.adas, { notes: 'Bring boots' }));
    expect(await previewReturn(db)).toMatchObject({ shifts: 1, entries: 0, stuck: [] });

    await office.goBack();
    await expectToSettle(company);
    expect(account.shifts.filter(({ notes }) => notes === 'Bring boots')).toHaveLength(1);
  });
});

/** After the pushes and the scans, both sides hold the same records, once each. */
async function expectToSettle(company: Company) {
  await company.deliver();
  expect(await listPushes(company)).toEqual([]);

  await company.scan();
  await company.scan(scanEntities);
  expect(await findDifferences(company)).toEqual([]);

  const { shifts, entries } = await readWork(company);
  expect(company.account.shifts).toHaveLength(shifts.filter((shift) => !shift.cancelled_at).length);
  expect(company.account.times).toHaveLength(entries.length);
}
