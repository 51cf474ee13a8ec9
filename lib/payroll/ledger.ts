import type { Db } from '@/db/client';
import type { Line, Period } from '@/lib/time-clock/timesheet';
import { listClosedLines } from './closed-lines';
import { createLineReader, type LineReader } from './line-reader';
import { type PayLine, withPayees } from './pay-line';
import {
  type Calendar,
  findCorrectionDay,
  hasDay,
  listPeriods,
  loadCalendar,
  type PayPeriod,
} from './periods';

const BY_NAME = new Intl.Collator('en');

/**
 * What is paid for these days, on the doctor's screen, the office's and every file: closed days as they were frozen,
 * and open days as they are now. A period's corrections count on its first day. By doctor, and then by time.
 */
export async function listPayLines(
  db: Db,
  days: Period,
  now: Date,
  reader = createLineReader(db, now),
): Promise<PayLine[]> {
  const calendar = await loadCalendar(db);
  const parts: PayLine[][] = [];

  for (const period of listPeriods(calendar, days)) {
    const lines = period.closing
      ? await listClosedLines(db, period.closing.id, days.doctorId)
      : await withPayees(db, await listOpenLines(db, calendar, period, days, reader));

    parts.push(lines.filter((line) => hasDay(days, line.late ? period.first : line.day)));
  }

  // One period keeps the very order in which it was closed.
  if (parts.length === 1) return parts.flat();

  return parts.flat().sort((a, b) => BY_NAME.compare(a.doctor, b.doctor) || a.doctorId - b.doctorId);
}

async function listOpenLines(
  db: Db,
  calendar: Calendar,
  period: PayPeriod,
  days: Period,
  reader: LineReader,
): Promise<Line[]> {
  const first = days.first > period.first ? days.first : period.first;
  const last = days.last < period.last ? days.last : period.last;
  const within = { first, last, doctorId: days.doctorId };

  const late =
    first === (await findCorrectionDay(db)) ? await reader.listLateLines(calendar, days.doctorId) : [];

  return [...late, ...(await reader.listLines(within))];
}
