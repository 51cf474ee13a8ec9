// Correction lines. None is stored until its own period closes: each is what a closed period's days now come to, less
// what has been paid for them. So the closed files and their corrections always add up to the present.
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { groupBy } from '@/lib/records';
import { addDays } from '@/lib/time/days';
import { type Minutes, PAY_FIGURES, totalMinutes } from '@/lib/time-clock/hours/hours';
import { listLinesBy } from '@/lib/time-clock/timesheet';
import { listPaidLines } from './closed-lines';
import type { PayLine } from './pay-line';
import { type Calendar, type ClosedPeriod, isClosed, listPeriods } from './periods';
import { getClosingRules } from './rules';

export type LateLine = Omit<PayLine, 'doctor' | 'payee'>;

/** An instant's day at its hospital is within this many days of its day in UTC. */
const ZONE_DAYS = 1;

/** The corrections that the period after the latest closed one carries, oldest first. */
export async function listLateLines(
  db: Db,
  calendar: Calendar,
  doctorId: number | undefined,
  now: Date,
): Promise<LateLine[]> {
  const changes = await db
    .selectFrom('late_changes')
    .select(['doctor_id', 'starts_at'])
    .distinct()
    .where('closing_id', 'is', null)
    .$if(doctorId !== undefined, (query) => query.where('doctor_id', '=', doctorId ?? 0))
    .orderBy('starts_at')
    .execute();

  const touched = new Map<number, { period: ClosedPeriod; doctorIds: Set<number> }>();

  for (const [day, sameDay] of groupBy(changes, ({ starts_at }) => starts_at.toISOString().slice(0, 10))) {
    // A change also moves the overtime of the rest of its week.
    const reach = { first: addDays(day, -ZONE_DAYS), last: addDays(day, 6 + ZONE_DAYS) };

    for (const period of listPeriods(calendar, reach).filter(isClosed)) {
      const doctorIds = touched.get(period.closing.id)?.doctorIds ?? new Set();

      for (const { doctor_id } of sameDay) doctorIds.add(doctor_id);
      touched.set(period.closing.id, { period, doctorIds });
    }
  }

  const lines: LateLine[] = [];
  for (const { period, doctorIds } of touched.values())
    lines.push(...(await compareWithPaid(db, period, [...doctorIds], now)));

  return lines;
}

/** Notes that a closing has carried the corrections so far, so that nobody looks for them again. */
export async function settleLateChanges(tx: Tx, closingId: number): Promise<void> {
  await tx
    .updateTable('late_changes')
    .set({ closing_id: closingId })
    .where('closing_id', 'is', null)
    .execute();
}

async function compareWithPaid(
  db: Db,
  { first, last, closing }: ClosedPeriod,
  doctorIds: number[],
  now: Date,
): Promise<LateLine[]> {
  const nameLine = (line: LateLine): string => `late-${first}-${line.doctorId}-${line.entry?.id}`;
  const byEntry = (lines: LateLine[]): Map<string, LateLine[]> =>
    groupBy(
      lines.filter(({ entry }) => entry),
      nameLine,
    );

  const rules = await getClosingRules(db, closing.id);
  const present = byEntry(await listLinesBy(db, rules, { first, last, doctorIds }, now));
  const paid = byEntry(await listPaidLines(db, { first, last }, doctorIds));

  return [...new Set([...present.keys(), ...paid.keys()])].flatMap((key) => {
    const [is, was] = [totalMinutes(present.get(key) ?? []), totalMinutes(paid.get(key) ?? [])];
    if (PAY_FIGURES.every((figure) => is[figure] === was[figure])) return [];

    const [live] = present.get(key) ?? [];
    const line = live ?? paid.get(key)?.at(-1);
    if (!line) return [];

    const difference = Object.fromEntries(PAY_FIGURES.map((figure) => [figure, is[figure] - was[figure]]));
    const isRemoved = !live || live.entry?.deleted_at !== null;

    return {
      ...line,
      ...(difference as Partial<Minutes>),
      key,
      // Nobody has approved that it should go.
      entry: live?.entry ?? (line.entry && { ...line.entry, approved_at: null }),
      scheduledMinutes: 0,
      flags: live?.flags ?? [],
      late: { first, last, paidMinutes: was.paidMinutes, isRemoved },
    };
  });
}
