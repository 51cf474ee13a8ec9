import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { after, MINUTE, SECOND } from '@/lib/time/spans';
import { lockClocks } from '@/lib/time-clock/entries/locks';
import { finishForgotten } from '@/lib/time-clock/finish-forgotten';
import { addEntry } from '@/lib/time-clock/office/add';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { VIEWS } from '@/lib/time-clock/office/views';
import { actingAs } from '@/tests/support/office';
import { sharedCompany } from '@/tests/support/shared-company';
import { ALDER, actAs } from '@/tests/support/working-day';
import { aDoctor, on } from './doctor';

const company = sharedCompany({ mode: 'standalone' });

const LATE = { receivedAt: on('Tue', '20:00') };
const DIRECTIONS = ['in', 'out', 'break_start', 'break_end'] as const;

type Made = [direction: (typeof DIRECTIONS)[number], time: string];

async function deliver(punches: Made[]) {
  const doctor = await aDoctor(company);
  for (const [direction, time] of punches)
    await doctor.punch(direction)(doctor.monday, on('Mon', time), LATE);

  return { ...doctor, office: actingAs(company.db, doctor.doctor, 'standalone', on('Tue', '21:00')) };
}

function everyOrder<T>(items: T[]): T[][] {
  if (items.length < 2) return [items];

  return items.flatMap((item, place) => everyOrder(items.toSpliced(place, 1)).map((rest) => [item, ...rest]));
}

// biome-ignore format: a table
const DAYS: [name: string, punches: Made[], lines: [start: string, end: string, paid: number, flags: string[]][]][] = [
  ['a clock-in on each of two phones', [['in', '09:00'], ['in', '16:58'], ['out', '17:00']], [['09:00', '17:00', 480, ['conflict']]]],
  ['a clock-out on each', [['in', '09:00'], ['out', '16:00'], ['out', '17:00']], [['09:00', '17:00', 480, ['conflict']]]],
  ['a second tap', [['in', '09:00'], ['out', '17:00'], ['out', '17:00:40']], [['09:00', '17:00', 480, []]]],
  ['two stints', [['in', '09:00'], ['out', '12:00'], ['in', '13:00'], ['out', '17:00']], [['09:00', '12:00', 180, []], ['13:00', '17:00', 240, []]]],
  ['a break', [['in', '09:00'], ['break_start', '12:00'], ['break_end', '12:30'], ['out', '17:00']], [['09:00', '17:00', 450, []]]],
  ['a break that nobody ended', [['in', '09:00'], ['break_start', '12:00'], ['out', '17:00']], [['09:00', '17:00', 480, ['unended_break']]]],
  ['no clock-in', [['out', '12:00'], ['out', '12:00:30']], [['12:00', '12:00', 0, ['missed_clock_in']]]],
];

test.each(DAYS)('%s gives the same lines in every order', async (_, punches, expected) => {
  for (const order of everyOrder(punches)) {
    const lines = await (await deliver(order)).lines();

    expect(
      lines.map(({ entry, paidMinutes, flags }) => [entry?.starts_at, entry?.ends_at, paidMinutes, flags]),
      order.join(' / '),
    ).toEqual(
      expected.map(([start, end, paid, flags]) => [
        on('Mon', start),
        on('Mon', end),
        paid,
        [...flags, 'offline'],
      ]),
    );
  }
});

test('any punches at all give the same lines in any order', async () => {
  const punch = fc.record({
    direction: fc.constantFrom('in', 'in', 'out', 'out', 'break_start', 'break_end'),
    // Few enough that punches meet in one second, and within a minute.
    hour: fc.integer({ min: 0, max: 5 }),
    second: fc.constantFrom(0, 0, 40, 80),
    rank: fc.nat(),
  });

  async function linesAfter(punches: (typeof punch extends fc.Arbitrary<infer P> ? P : never)[]) {
    const doctor = await aDoctor(company);

    for (const { direction, hour, second } of punches) {
      const at = after(on('Mon', '09:00'), hour * 60 * MINUTE + second * SECOND);
      await doctor.punch(direction)(doctor.monday, at, { ...LATE, note: `At ${hour}` });
    }

    return (await doctor.lines())
      .map(({ entry, flags, paidMinutes }) =>
        JSON.stringify([
          entry?.starts_at,
          entry?.ends_at,
          entry?.breaks_taken,
          entry?.notes,
          paidMinutes,
          flags,
        ]),
      )
      .sort();
  }

  await fc.assert(
    fc.asyncProperty(fc.array(punch, { minLength: 3, maxLength: 7 }), async (punches) => {
      expect(await linesAfter(punches.toSorted((a, b) => a.rank - b.rank))).toEqual(
        await linesAfter(punches),
      );
    }),
    { seed: 11, numRuns: Number(process.env.SEEDS ?? 1) * 30 },
  );
}, 600_000);

test('a clock-in that arrives after two made online on another phone makes a full day, flagged', async () => {
  const { clockIn, clockOut, lines, monday } = await aDoctor(company);

  await clockIn(monday, on('Mon', '16:58'));
  await clockOut(monday, on('Mon', '17:00'));
  await clockIn(monday, on('Mon', '09:00'), { receivedAt: on('Mon', '19:00') });

  expect(await lines()).toMatchObject([{ paidMinutes: 480, flags: ['conflict', 'offline'] }]);
});

test('a late punch undoes no adjustment of the punches that the office could see', async () => {
  const { entries, lines, monday, office, endBreak, startBreak } = await deliver([
    ['in', '07:00'],
    ['in', '09:00'],
    ['out', '19:00'],
  ]);
  const [entry] = await entries();
  await office((tx, acting) => adjustEntry(tx, acting, entry!, monday, 'Nine to five'));

  await startBreak(monday, on('Mon', '12:00'), LATE);
  await endBreak(monday, on('Mon', '12:30'), LATE);

  expect(await lines()).toMatchObject([{ workedMinutes: 480, paidMinutes: 450 }]);
});

test.each([
  ['agrees', '17:00:30', 480, true, false],
  ['claims less', '16:00', 480, true, true],
  ['claims more', '19:00', 600, false, true],
])(
  'a late clock-out that %s than approved, typed times',
  async (_, time, paidMinutes, staysApproved, isFlagged) => {
    const { clockOut, lines, monday, office } = await deliver([]);
    await office((tx, acting) => addEntry(tx, acting, monday.id, monday, 'Phone was flat'));
    const approve = async () => {
      const { entry } = (await lines())[0]!;
      await office((tx, acting) => approveEntry(tx, acting, entry!));
    };
    await approve();

    await clockOut(monday, on('Mon', time), LATE);
    const [line, other] = await lines();

    expect([line?.paidMinutes, Boolean(line?.entry?.approved_at), VIEWS.flagged.shows(line!), other]).toEqual(
      [paidMinutes, staysApproved, isFlagged, undefined],
    );

    await approve();
    expect((await lines()).filter(VIEWS.flagged.shows)).toEqual([]);
  },
);

test('an approved afternoon stays approved when the morning arrives', async () => {
  const { clockIn, clockOut, entries, lines, monday, office } = await deliver([
    ['in', '13:00'],
    ['out', '17:00'],
  ]);
  const [afternoon] = await entries();
  await office((tx, acting) => approveEntry(tx, acting, afternoon!));

  await clockIn(monday, on('Mon', '09:00'), LATE);
  await clockOut(monday, on('Mon', '12:00'), LATE);

  expect(await lines()).toMatchObject([
    { paidMinutes: 180, entry: { approved_at: null } },
    { paidMinutes: 240, flags: ['offline'], entry: { id: afternoon?.id, approved_at: expect.any(Date) } },
  ]);
});

test('a stint that follows a typed clock-out is a stint of its own', async () => {
  const { clockIn, clockOut, doctor, entries, lines, monday } = await deliver([['in', '09:00']]);
  const finish = { doctorId: doctor.id, entryId: (await entries())[0]!.id, endsAt: on('Mon', '12:00') };
  await actAs(company, doctor, (tx, acting) => finishForgotten(tx, acting, finish), on('Mon', '12:30'));

  await clockIn(monday, on('Mon', '13:00'));
  await clockOut(monday, on('Mon', '17:00'));

  expect(await lines()).toMatchObject([{ paidMinutes: 180 }, { paidMinutes: 240, flags: [] }]);
});

test('a position joins its punch when it comes, once, and only from the same doctor', async () => {
  const { clockIn, lines, monday } = await aDoctor(company);
  const stranger = await aDoctor(company);
  const [key, at, far] = [
    crypto.randomUUID(),
    on('Mon', '09:00'),
    { latitude: 40, longitude: -70, accuracy: 5 },
  ];

  await clockIn(monday, at, { key, position: null, isLocating: true });
  await stranger.clockIn(monday, at, { key, position: far });
  expect(await lines()).toMatchObject([{ flags: ['no_location'] }]);

  expect(await clockIn(monday, at, { key, position: { ...ALDER, accuracy: 9 } })).toMatchObject({
    punch: { verdict: 'on_site' },
  });
  await clockIn(monday, at, { key, position: far });

  expect(await lines()).toMatchObject([{ flags: [], punches: [{ accuracy_metres: 9 }] }]);
});

test('a clock-out whose clock-in has not come cannot be approved as a day of no hours', async () => {
  const { entries, office } = await deliver([['out', '17:00']]);
  const [entry] = await entries();

  expect(await office((tx, acting) => approveEntry(tx, acting, entry!))).toMatchObject({
    refused: 'no_start',
  });
});

test('an adjustment that leaves a break outside the entry no longer deducts it', async () => {
  const { entries, lines, office } = await deliver([
    ['in', '09:00'],
    ['break_start', '12:00'],
    ['break_end', '12:45'],
    ['out', '17:00'],
  ]);
  const [entry] = await entries();
  const typed = { starts_at: on('Mon', '13:00'), ends_at: on('Mon', '17:00'), breakMinutes: 45 };

  await office((tx, acting) => adjustEntry(tx, acting, entry!, typed, 'Came at one'));

  expect(await lines()).toMatchObject([{ paidMinutes: 240 }]);
});

test('a break needs a running clock, unless it was taken offline', async () => {
  const { lines, monday, startBreak } = await aDoctor(company);

  expect(await startBreak(monday, on('Mon', '12:00'))).toMatchObject({ refused: 'not_in' });
  await startBreak(monday, on('Mon', '12:00'), LATE);

  expect((await lines())[0]?.flags).toContain('missed_clock_in');
});

test("a punch waits for its own doctor's clock, and for nobody else's", async () => {
  const [ann, ben] = [await aDoctor(company), await aDoctor(company)];
  let annsPunch: Promise<unknown> | undefined;

  await company.write(async (tx) => {
    await lockClocks(tx, [ann.doctor.id]);
    annsPunch = ann.clockIn(ann.monday, on('Mon', '09:00'));

    const blocked = sql`select from pg_locks where not granted and pg_backend_pid() = any (pg_blocking_pids(pid))`;
    await expect.poll(async () => (await blocked.execute(tx)).rows).toHaveLength(1);

    expect(await ben.clockIn(ben.monday, on('Mon', '09:00'))).toMatchObject({ punch: { direction: 'in' } });
    expect(await ann.entries()).toEqual([]);
  });

  expect(await annsPunch).toMatchObject({ punch: { direction: 'in' } });
});
