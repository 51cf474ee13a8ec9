import type { Db } from '@/db/client';
import { createLineReader } from '@/lib/payroll/line-reader';
import { type PayLine, withPayees } from '@/lib/payroll/pay-line';
import {
  type Calendar,
  findCorrectionDay,
  hasDay,
  isClosed,
  listPeriods,
  loadCalendar,
} from '@/lib/payroll/periods';
import { addDays } from '@/lib/time/days';
import { dayAt } from '@/lib/time/zones';
import { type Line, listLines, type Period } from '../timesheet';
import { listAskedDays } from './corrections';
import { VIEWS } from './views';

/**
 * What the office can act on: these days' entries as they are now, closed or not. The period that carries corrections
 * also has the entries that it corrects, and those of closed days that a doctor has asked about.
 */
export async function listWork(
  db: Db,
  period: Period,
  now: Date,
  reader = createLineReader(db, now),
): Promise<PayLine[]> {
  const own = await reader.listLines(period);

  const day = await findCorrectionDay(db);
  if (!day || !hasDay(period, day)) return withPayees(db, own);

  const calendar = await loadCalendar(db);
  const late = await reader.listLateLines(calendar, period.doctorId);
  const asked = await listAskedInClosed(db, calendar, period, now);

  const [isOwn, isLate] = [hasEntryAmong(own), hasEntryAmong(late)];
  const corrected = late.filter((line) => line.isFrozen || !isOwn(line));

  return withPayees(db, [...corrected, ...asked.filter((line) => !isLate(line)), ...own]);
}

function hasEntryAmong(lines: (Line & Pick<PayLine, 'isFrozen'>)[]): (line: Line) => boolean {
  const ids = new Set(lines.filter(({ isFrozen }) => !isFrozen).map(({ entry }) => entry?.id));

  return ({ entry }) => entry !== undefined && ids.has(entry.id);
}

async function listAskedInClosed(
  db: Db,
  calendar: Calendar,
  { first, doctorId }: Period,
  now: Date,
): Promise<Line[]> {
  const asked = (await listAskedDays(db)).filter(({ doctor_id }) => !doctorId || doctor_id === doctorId);
  const lines = new Map<string, Line>();

  for (const { doctor_id, at } of asked) {
    // A day more on each side, since a line's day is its hospital's.
    const day = dayAt(at, 'UTC');
    const around = { first: addDays(day, -1), last: addDays(day, 1), doctorId: doctor_id };
    if (around.first >= first || !listPeriods(calendar, around).some(isClosed)) continue;

    for (const line of await listLines(db, around, now)) {
      if (VIEWS.corrections.shows(line) && line.day < first && calendar(line.day).closing)
        lines.set(line.key, line);
    }
  }

  return [...lines.values()];
}
