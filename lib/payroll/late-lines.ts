// Correction lines. None is stored until its own period closes: each is what a closed period's days now come to, less
// what has been paid for them. So the closed files and their corrections always add up to the present.
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { groupBy } from '@/lib/records';
import { addDays, type Day } from '@/lib/time/days';
import { type Minutes, PAY_FIGURES, totalMinutes } from '@/lib/time-clock/hours';
import { listLinesBy } from '@/lib/time-clock/timesheet';
import { listPaidLines } from './closed-lines';
import type { PayLine } from './pay-line';
import { type Calendar, type ClosedPeriod, type Days, listClosedBefore } from './periods';
import { getClosingRules } from './rules';

type LateLine = Omit<PayLine, 'doctor' | 'payee'>;

/** An instant's day at its hospital is within this many days of its day in UTC. */
const ZONE_DAYS = 1;

/** The corrections that an open period carries, oldest first. */
export async function listLateLines(
  db: Db,
  calendar: Calendar,
  open: Days & { doctorId?: number },
  now: Date,
): Promise<LateLine[]> {
  const closed = listClosedBefore(calendar, open);
  if (closed.length === 0) return [];

  const changes = await listLateChanges(db, open);
  const lines: LateLine[] = [];

  for (const period of closed.toReversed()) {
    // A change also moves the overtime of the rest of its week.
    const reaches = ({ day }: { day: Day }): boolean =>
      addDays(day, -ZONE_DAYS) <= period.last && addDays(day, 6 + ZONE_DAYS) >= period.first;
    const changed = [...new Set(changes.filter(reaches).map(({ doctor_id }) => doctor_id))];

    // The latest is compared whole: a hospital's new zone can move work across its end, with no change to any entry.
    const everyone = open.doctorId ? [open.doctorId] : undefined;
    const doctorIds = period === closed[0] ? everyone : changed;

    if (doctorIds?.length !== 0) lines.push(...(await compareWithPaid(db, period, doctorIds, now)));
  }

  return lines;
}

/** Notes that a closing has carried the corrections of the closed periods before it, so that nobody looks again. */
export async function settleLateChanges(
  tx: Tx,
  calendar: Calendar,
  period: Days,
  closingId: number,
): Promise<void> {
  const earliest = listClosedBefore(calendar, period).at(-1);
  if (!earliest) return;

  await tx
    .updateTable('late_changes')
    .set({ closing_id: closingId })
    .where('closing_id', 'is', null)
    .where('starts_at', '>=', new Date(addDays(earliest.first, -ZONE_DAYS)))
    .where('starts_at', '<', new Date(period.first))
    .execute();
}

async function listLateChanges(
  db: Db,
  { first, doctorId }: Days & { doctorId?: number },
): Promise<{ doctor_id: number; day: Day }[]> {
  const changes = await db
    .selectFrom('late_changes')
    .select(['doctor_id', 'starts_at'])
    .distinct()
    .where('closing_id', 'is', null)
    .where('starts_at', '<', new Date(addDays(first, ZONE_DAYS)))
    .$if(doctorId !== undefined, (query) => query.where('doctor_id', '=', doctorId ?? 0))
    .execute();

  return changes.map(({ doctor_id, starts_at }) => ({
    doctor_id,
    day: starts_at.toISOString().slice(0, 10),
  }));
}

async function compareWithPaid(
  db: Db,
  { first, last, closing }: ClosedPeriod,
  doctorIds: number[] | undefined,
  now: Date,
): Promise<LateLine[]> {
  const keyOf = (line: LateLine): string => `late-${first}-${line.doctorId}-${line.entry?.id}`;
  const byEntry = (lines: LateLine[]): Map<string, LateLine[]> =>
    groupBy(
      lines.filter(({ entry }) => entry),
      keyOf,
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
      scheduledMinutes: 0,
      flags: live?.flags ?? [],
      late: { first, last, paidMinutes: was.paidMinutes, isRemoved },
    };
  });
}
