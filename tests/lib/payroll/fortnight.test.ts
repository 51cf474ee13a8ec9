import { expect, test } from 'vitest';
import { seededRandom } from '@/demo/company/random';
import { writePayrollFile } from '@/lib/payroll/files';
import { listPayLines } from '@/lib/payroll/ledger';
import type { Days } from '@/lib/payroll/periods';
import { chaseClockOuts } from '@/lib/time-clock/chase-clock-outs';
import type { Flag } from '@/lib/time-clock/flags';
import { totalMinutes } from '@/lib/time-clock/hours/hours';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { writePayrollCsv } from '@/lib/time-clock/office/payroll';
import { type Line, listLines } from '@/lib/time-clock/timesheet';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { readCsv } from '@/tests/support/csv';
import { aCompany } from '@/tests/support/fixtures';
import { QUIRK_SETS } from '@/tests/support/wiw';
import { actAs, listUndelivered, phoneOf } from '@/tests/support/working-day';
import {
  findSundayBefore,
  inventFortnight,
  listDeliveries,
  type TruePunch,
  type Work,
} from './fortnight/invent';
import { owedMinutes, owedOvertime } from './fortnight/model';

// To search further: SEEDS=20 npx vitest run fortnight.
const RUNS = Array.from({ length: Number(process.env.SEEDS ?? 1) * 2 }, (_, index) => ({
  seed: index + 1,
  way: index % 2 ? ('back' as const) : ('forward' as const),
  quirks: QUIRK_SETS[((index + 1) >> 1) % 2]![1],
}));

/** Every late punch is "Offline", so that flag would excuse anything. These say that the hours are in doubt. */
const DOUBTS: Flag[] = ['conflict', 'overlap', 'missed_clock_in', 'missed_clock_out', 'unended_break'];

test.each(RUNS)(
  'a fortnight in which the clocks go $way is paid once, however its punches arrive (seed $seed)',
  async ({ seed, way, quirks }) => {
    const random = seededRandom(seed);
    const sunday = findSundayBefore(way);
    const { account, weeks, users, work } = inventFortnight(random, sunday);

    const env = { WIW_SCAN_FROM: sunday.minus({ days: 10 }).toISODate()! };
    const company = await aCompany({ account, quirks, env });
    const { db, deliver, scan, wiw } = company;

    await db
      .updateTable('company')
      .set({ week_starts_on: 7, deducts_breaks: true, weekly_overtime_minutes: 2400 })
      .execute();
    await scan();
    await scan(scanEntities);

    const all = { first: weeks[0]!.days.first, last: weeks[2]!.days.last };
    const doctors = await Promise.all(users.map(company.personOf));
    const doctorOf = ({ row }: Work) => doctors.find(({ wiw_id }) => wiw_id === row.user_id)!;
    const linesOf = async (one: Work, lines?: Line[]) => {
      const { id } = await company.shiftOf(one.row);

      return (lines ?? (await listLines(db, all, new Date()))).filter(
        (line) => line.entry && line.shift?.id === id,
      );
    };

    const unsent = new Set(
      work
        .filter(({ isTyped }) => !isTyped)
        .flatMap((one) => listDeliveries(random, one).map((punch) => ({ ...punch }))),
    );
    const closedFiles = new Map<Days, string>();
    const approved = new Map<number, string>();
    const timesOf = ({ entry, breakMinutes }: Line) =>
      JSON.stringify([entry?.starts_at, entry?.ends_at, entry?.breaks_taken.length && breakMinutes]);

    async function send(punch: TruePunch) {
      const { work: one, direction, key, at } = punch;
      const late = { key, isOffline: true, receivedAt: sunday.plus({ days: 18 }).toJSDate() };

      await phoneOf(company, doctorOf(one)).punch(direction)(
        await company.shiftOf(one.row),
        new Date(at),
        late,
      );
      unsent.delete(punch);
    }

    async function approveOne() {
      const [line] = random.shuffle((await listLines(db, all, new Date())).filter(({ entry }) => entry));
      const entry = line?.entry;
      if (!entry || entry.deleted_at) return;

      const result = await actAs(company, doctors[0]!, (tx, acting) => approveEntry(tx, acting, entry));
      if (!('refused' in result)) approved.set(entry.id, timesOf(line));
    }

    /** The office there learns that the truth was otherwise, for a shift whose punches have all got through. */
    async function editThere() {
      await deliver();
      const complete = work.filter(
        (one) =>
          one.stints.length === 1 && !one.losesPunch && ![...unsent].some((punch) => punch.work === one),
      );
      const [one] = random.shuffle(complete);
      const time = account.times.find(({ shift_id }) => shift_id === one?.row.id);
      if (!one || !time || (await linesOf(one)).some(({ flags }) => flags.includes('unsent'))) return;

      if (random.chance(0.2)) {
        wiw.office.deleteTime(time.id);
        one.stints = [];
      } else {
        one.stints[0]!.end += random.pick([-20, 45, 90]) * 60_000;
        wiw.office.editTime(time.id, { end_time: one.stints[0]!.end });
      }
      await scanAndCheck();
    }

    async function readFiles(days: Days) {
      const gusto = await writePayrollFile(db, 'gusto', days, new Date());

      return (
        (await readCsv(writePayrollCsv(await listPayLines(db, days, new Date())))).text +
        (await readCsv(gusto.lines)).text
      );
    }

    async function close({ id, days }: (typeof weeks)[number]) {
      wiw.office.closePayroll(id);
      await scanAndCheck();
      closedFiles.set(days, await readFiles(days));
    }

    async function scanAndCheck() {
      await scan(scanEntities);
      const [present, paid] = [await listLines(db, all, new Date()), await listPayLines(db, all, new Date())];

      for (const [days, text] of closedFiles) expect(await readFiles(days)).toBe(text);

      for (const { id } of doctors) {
        const total = (lines: Line[]) => ({
          ...totalMinutes(lines.filter((line) => line.doctorId === id)),
          scheduledMinutes: 0,
        });
        expect(total(paid)).toEqual(total(present));
      }

      for (const line of present.filter(({ entry }) => entry?.approved_at))
        expect(timesOf(line)).toBe(approved.get(line.entry!.id));
    }

    const type = ({ row, stints: [stint] }: Work) =>
      wiw.office.addTime({
        user_id: row.user_id,
        shift_id: row.id,
        start_time: stint!.start,
        end_time: stint!.end,
      });
    const repeat = (count: number, step: () => unknown) => Array.from({ length: count }, () => step);

    const steps = random.shuffle<() => unknown>([
      ...[...unsent].map((punch) => () => send(punch)),
      ...work.filter(({ isTyped }) => isTyped).map((one) => () => type(one)),
      ...repeat(15, approveOne),
      ...repeat(6, deliver),
      ...repeat(6, editThere),
    ]);
    steps.splice(Math.round(steps.length * 0.85), 0, () => close(weeks[1]!));
    steps.splice(Math.round(steps.length * 0.5), 0, () => close(weeks[0]!));

    for (const step of [...steps, editThere, deliver]) await step();
    await chaseClockOuts(db, new Date());
    await scanAndCheck();

    const present = await listLines(db, all, new Date());
    const paid = await listPayLines(db, all, new Date());

    for (const one of work) {
      const lines = await linesOf(one, present);
      const isInDoubt =
        one.losesPunch && lines.some(({ flags }) => flags.some((flag) => DOUBTS.includes(flag)));

      if (!isInDoubt)
        expect(totalMinutes(await linesOf(one, paid)).paidMinutes, JSON.stringify(one.stints)).toBe(
          owedMinutes(one),
        );
    }

    for (const doctor of doctors) {
      const own = work.filter((one) => doctorOf(one) === doctor);
      const { overtimeMinutes } = totalMinutes(paid.filter(({ doctorId }) => doctorId === doctor.id));

      if (!own.some(({ losesPunch }) => losesPunch)) expect(overtimeMinutes).toBe(owedOvertime(own));
    }

    expect(paid.filter(({ late }) => late).length).toBeGreaterThan(0);
    expect((await listUndelivered(company)).filter(({ state }) => state === 'parked')).toEqual([]);
  },
  180_000,
);
