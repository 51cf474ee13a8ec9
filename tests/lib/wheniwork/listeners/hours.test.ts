import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { addSite, addUser } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { listConcerns } from '@/lib/office/attention';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { addDays } from '@/lib/time/days';
import { HOUR, MINUTE } from '@/lib/time/spans';
import { dayAt, parseInstant } from '@/lib/time/zones';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { outcomeOf } from '@/tests/support/office';
import { sharedCompany } from '@/tests/support/shared-company';
import { QUIRK_SETS } from '@/tests/support/wiw';
import { ALDER, actAs, inHours, listUndelivered } from '@/tests/support/working-day';
import { aWorker, onBothSides } from '../push/worker';

const ms = (hours: number) => inHours(hours).getTime();

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  const company = sharedCompany({ quirks });

  beforeAll(() => company.scan());

  /** A doctor with eight hours that were typed and approved there. */
  async function anApprovedDay() {
    const worker = await aWorker(company, -20);
    const time = company.wiw.office.addTime({
      user_id: worker.user.id,
      shift_id: worker.row.id,
      start_time: ms(-20),
      end_time: ms(-12),
      is_approved: true,
    });
    await company.scan(scanOpen);

    const line = async () => (await worker.lines())[0]!;
    const approve = async (entry?: { id: number }) => {
      const target = entry ?? (await line()).entry!;

      return outcomeOf(await actAs(company, worker.doctor, (tx, acting) => approveEntry(tx, acting, target)));
    };

    return { ...worker, time, line, approve };
  }

  const countChanged = async () =>
    (await listConcerns(company.db, new Date())).find(({ title }) => title === 'Changed after approval')
      ?.count ?? 0;

  test('an approved time that is moved there is no longer approved, however often it is read, until it is again', async () => {
    const { approve, line, time } = await anApprovedDay();
    const before = await countChanged();

    company.wiw.office.editTime(time.id, { end_time: ms(-7) });
    await company.scan(scanOpen);
    company.wiw.office.editTime(time.id, { notes: 'Long day' });
    await company.scan(scanOpen);

    expect(await line()).toMatchObject({
      paidMinutes: 780,
      flags: ['changed_after_approval', 'over_long'],
      entry: { approved_at: null, earlier_approval: { ends_at: inHours(-12).toISOString() } },
    });
    expect(await countChanged()).toBe(before + 1);

    await approve();
    await company.deliver();

    expect(await line()).toMatchObject({ flags: ['over_long'], entry: { approved_at: expect.any(Date) } });
    expect(await countChanged()).toBe(before);
  });

  test.each([
    ['the times are put back', [{ end_time: ms(-12) }], []],
    ['it is approved anew there', [{ is_approved: false }, { is_approved: true }], ['over_long']],
  ])('it is approved again when %s', async (_, edits, flags) => {
    const { line, time } = await anApprovedDay();

    for (const edit of [{ end_time: ms(-7) }, ...edits]) {
      company.wiw.office.editTime(time.id, edit);
      await company.scan(scanOpen);
    }

    expect(await line()).toMatchObject({ flags, entry: { approved_at: expect.any(Date) } });
  });

  test.each(['confirmed', 'restored'])(
    'an approved time that is deleted there is shown until that is %s',
    async (way) => {
      const { approve, doctor, line, lines, shift, spans, time } = await anApprovedDay();
      company.wiw.office.deleteTime(time.id);
      await company.scan(scanEntities);

      const { entry, ...shown } = await line();
      expect(shown).toMatchObject({ paidMinutes: 0, flags: ['changed_after_approval', 'deleted'] });

      const target = { id: entry!.id, stamp: writeEntryItem(entry!).split(':')[1] };
      const span = { starts_at: shift.starts_at, ends_at: shift.ends_at };

      if (way === 'confirmed') await approve();
      else
        await actAs(company, doctor, (tx, acting) =>
          adjustEntry(tx, acting, target, span, 'Deleted by mistake'),
        );
      await company.deliver();

      expect(
        (await lines()).map(({ paidMinutes, entry }) => [paidMinutes, Boolean(entry?.approved_at)]),
      ).toEqual(way === 'confirmed' ? [[0, false]] : [[480, true]]);
      expect((await spans()).there).toHaveLength(way === 'confirmed' ? 0 : 1);
    },
  );

  test('a late punch does not ride on an approval that was given there meanwhile', async () => {
    const { clockOut, line, shift, time } = await anApprovedDay();
    company.wiw.office.editTime(time.id, { is_approved: false });
    await company.scan(scanOpen);

    company.wiw.office.editTime(time.id, { is_approved: true });
    await clockOut(shift, inHours(-10), { receivedAt: new Date() });
    await company.deliver();

    expect(time).toMatchObject({ end_time: ms(-10), is_approved: false });
    expect(await line()).toMatchObject({
      entry: { approved_at: null },
      flags: expect.arrayContaining(['changed_after_approval']),
    });
  });

  test('times that overlap there are flagged, and can be approved only once that is settled', async () => {
    const { approve, lines, time, user } = await anApprovedDay();
    company.account.times.push({
      ...time,
      id: company.account.nextId++,
      shift_id: 0,
      start_time: ms(-13),
      end_time: ms(-9),
      user_id: user.id,
      is_approved: false,
    });
    company.wiw.office.editTime(time.id, { is_approved: false });
    await company.scan(scanOpen);

    const both = await lines();
    expect(both.map(({ flags }) => flags[0])).toEqual(['overlap', 'overlap']);
    expect([await approve(both[0]!.entry), await approve(both[1]!.entry)]).toEqual([
      'overlapping',
      'overlapping',
    ]);

    company.wiw.office.editTime(time.id, { end_time: ms(-13) });
    await company.scan(scanOpen);

    expect([await approve(both[0]!.entry), await approve(both[1]!.entry)]).toEqual(['done', 'done']);
    await company.deliver();
  });

  test.each([
    ['before', true],
    ['after', false],
  ])(
    'punches in both apps give one widest entry, flagged, when theirs are read %s ours arrive',
    async (_, isScannedFirst) => {
      const { clockIn, clockOut, lines, row, shift, spans, user } = await aWorker(company, -20);
      company.wiw.office.clockIn(user.id, row.id, { at: ms(-19) });
      company.wiw.office.clockOut(user.id, { at: ms(-11) });
      if (isScannedFirst) await company.scan(scanOpen);

      await clockIn(shift, inHours(-20), { receivedAt: new Date() });
      await clockOut(shift, inHours(-12), { receivedAt: new Date() });
      await company.deliver();

      expect(await spans()).toEqual(onBothSides([inHours(-20), inHours(-11)]));
      expect(await lines()).toMatchObject([
        { flags: expect.arrayContaining(['conflict']), punches: { length: 4 } },
      ]);
    },
  );

  test('breaks go there once, even when an answer is lost, and follow an adjustment', async () => {
    const { clockIn, clockOut, doctor, endBreak, lines, shift, startBreak } = await aWorker(company, -9);
    const theirs = () =>
      company.account.shiftBreaks.filter(({ time_id }) => time_id === company.account.times.at(-1)?.id);

    await clockIn(shift, inHours(-9));
    await startBreak(shift, inHours(-5));
    await endBreak(shift, inHours(-4.5));
    await clockOut(shift, inHours(-1));

    company.wiw.faults.inject({ method: 'POST', path: '/v3/shift-breaks', kind: 'lose-answer' });
    await company.deliver();
    await company.deliver();
    await company.scan(scanOpen);

    expect(theirs()).toMatchObject([{ start: ms(-5), end: ms(-4.5), type: 2 }]);
    const [line] = await lines();
    expect(line).toMatchObject({ paidMinutes: 450, flags: [], entry: { breaks_taken: { length: 1 } } });

    const typed = { starts_at: inHours(-9), ends_at: inHours(-1), breakMinutes: 45 };
    await actAs(company, doctor, (tx, acting) =>
      adjustEntry(tx, acting, line!.entry!, typed, 'Longer lunch'),
    );
    await company.deliver();

    expect(theirs()).toMatchObject([{ start: null, length: 45 }]);
    expect(await lines()).toMatchObject([{ paidMinutes: 435 }]);
    expect(await listUndelivered(company)).toEqual([]);
  });

  test('a break that began there can be ended here', async () => {
    const { endBreak, lines, row, shift, user } = await aWorker(company, -3);
    const time = company.wiw.office.clockIn(user.id, row.id, { at: ms(-3) });
    company.wiw.office.addBreak(time.id, { start: ms(-1) });
    await company.scan(scanOpen);

    await endBreak(shift, inHours(-0.5));
    await company.deliver();

    expect(company.account.shiftBreaks.filter(({ time_id }) => time_id === time.id)).toMatchObject([
      { start: ms(-1), end: ms(-0.5) },
    ]);
    expect((await lines())[0]?.entry?.breaks_taken).toMatchObject([{ end: inHours(-0.5).toISOString() }]);
  });

  test('an unpaid break that is added there undoes an approval, and a paid one does not', async () => {
    const { line, time } = await anApprovedDay();

    company.wiw.office.addBreak(time.id, { length: 15, type: 1 });
    await company.scan(scanOpen);
    expect(await line()).toMatchObject({ paidMinutes: 480, flags: [] });

    const lunch = company.wiw.office.addBreak(time.id, { start: ms(-16), end: ms(-16) + 30 * MINUTE });
    await company.scan(scanOpen);
    expect(await line()).toMatchObject({ paidMinutes: 450, flags: ['changed_after_approval'] });

    company.wiw.office.deleteBreak(lunch.id);
    await company.scan(scanOpen);
    expect(await line()).toMatchObject({ paidMinutes: 480, flags: [] });
  });

  test('an account that forbids breaks is scanned all the same, and those that it shows later undo no approval', async () => {
    company.wiw.quirks.allowsBreaks = false;
    onTestFinished(() => void Object.assign(company.wiw.quirks, { allowsBreaks: true }));

    const typed = await anApprovedDay();
    company.wiw.office.addBreak(typed.time.id, { length: 30 });

    const { clockIn, clockOut, endBreak, lines, shift, startBreak } = await aWorker(company, -9);
    await clockIn(shift, inHours(-9));
    await startBreak(shift, inHours(-5));
    await endBreak(shift, inHours(-4));
    await clockOut(shift, inHours(-1));
    await company.deliver();

    const run = await company.scan(scanEntities);
    const skips = await company.db
      .selectFrom('scan_skips')
      .select('table_name')
      .where('run_id', '=', run.id)
      .execute();
    expect([run.state, skips, await listUndelivered(company)]).toEqual([
      'done',
      [{ table_name: 'worked breaks' }],
      [],
    ]);

    company.wiw.quirks.allowsBreaks = true;
    await company.scan(scanEntities);

    expect(await lines()).toMatchObject([{ paidMinutes: 420 }]);
    expect(await typed.line()).toMatchObject({
      paidMinutes: 450,
      flags: [],
      entry: { approved_at: expect.any(Date) },
    });
  });

  test('offline punches for hours that it holds with no shift are flagged as overlapping them', async () => {
    const { clockIn, clockOut, lines, shift, user } = await aWorker(company, -20);
    company.wiw.office.addTime({ user_id: user.id, start_time: ms(-20), end_time: ms(-12) });
    await company.scan(scanOpen);

    await clockIn(shift, inHours(-19.95), { receivedAt: new Date() });
    await clockOut(shift, inHours(-12.05), { receivedAt: new Date() });
    await company.deliver();

    expect((await lines()).map(({ flags }) => flags[0])).toEqual(['overlap', 'overlap']);
  });
});

describe('When I Work', () => {
  const company = sharedCompany();

  test("gives a time with a site and no shift that hospital's zone and day, and shows its own rounding and code", async () => {
    const { account, wiw } = company;
    const denver = addSite(account, { name: 'Cherry Creek', latitude: 39.7392, longitude: -104.9903 });
    const { lines, user } = await aWorker(company);
    wiw.office.editUser(user.id, { employee_code: ' A17 ' });
    wiw.quirks.roundsToMinutes = 15;

    const day = addDays(dayAt(new Date(), 'America/Denver'), -3);
    const start_time = parseInstant(`${day} 22:30`, 'America/Denver')!.getTime();
    wiw.office.addTime({
      user_id: user.id,
      site_id: denver.id,
      start_time,
      end_time: start_time + 8 * HOUR + 5 * MINUTE,
    });
    await company.scan(scanEntities);

    expect(await lines()).toMatchObject([
      {
        day,
        hospital: 'Cherry Creek',
        zone: 'America/Denver',
        paidMinutes: 485,
        entry: { rounded_minutes: 480 },
      },
    ]);
    expect(await company.personOf(user)).toMatchObject({ employee_code: 'A17' });
  });

  test('loses no break to a silent cap on rows', async () => {
    const { account, db, wiw } = company;
    const { id: user_id } = addUser(account);

    const timeIds = Array.from({ length: 60 }, (_, place) => {
      const time = wiw.office.addTime({ user_id, start_time: ms(-100 + place), end_time: ms(-99 + place) });

      return wiw.office.addBreak(time.id, { length: 5 }).time_id;
    });
    wiw.quirks.breakRowCap = 50;
    await company.scan(scanEntities);

    const entries = await db
      .selectFrom('time_entries')
      .select('breaks_taken')
      .where('wiw_id', 'in', timeIds)
      .execute();
    expect(entries.flatMap((entry) => entry.breaks_taken)).toHaveLength(60);
  });

  test('gets a punch with the position that followed it', async () => {
    const { clockIn, shift, user } = await aWorker(company, 0);
    const [key, at] = [crypto.randomUUID(), new Date()];
    const deliverDue = async () => deliverOutbox(company.db, await company.locum.couriers());
    const theirs = () => company.account.punches.filter(({ user_id }) => user_id === user.id);

    await clockIn(shift, at, { key, position: null, isLocating: true });
    await deliverDue();
    expect(theirs()).toEqual([]);

    await clockIn(shift, at, { key });
    await deliverDue();
    expect(theirs()).toMatchObject([ALDER]);
  });

  test('is sent no break in mirror mode', async () => {
    await company.write((tx) => setMode(tx, 'mirror'));
    const write = company.locum
      .wiw!.client('background')
      .write('POST', '/v3/shift-breaks', { timeId: 1, length: 5 });

    await expect(write).rejects.toMatchObject({ failure: 'barred' });
  });
});
