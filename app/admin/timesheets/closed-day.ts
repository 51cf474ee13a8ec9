import { namePeriod } from '@/components/payroll/period-words';
import type { Db } from '@/db/client';
import { getToday } from '@/lib/company/company';
import { findCorrectionDay, isClosed, loadCalendar } from '@/lib/payroll/periods';
import { dayAt } from '@/lib/time/zones';
import { type Entry, zoneOfEntry } from '@/lib/time-clock/entry';

/** What to tell the office if an entry was on a closed day before its change, or is on one after it. */
export async function describeClosedDay(db: Db, versions: Entry[], now: Date): Promise<string | undefined> {
  const correctionDay = await findCorrectionDay(db);
  if (!correctionDay) return undefined;

  const [calendar, today, days] = await Promise.all([
    loadCalendar(db),
    getToday(db, now),
    Promise.all(versions.map(async (entry) => dayAt(entry.starts_at, await zoneOfEntry(db, entry)))),
  ]);

  const closed = days.map(calendar).find(isClosed);
  if (!closed) return undefined;

  return `Saved. ${namePeriod(closed, today)} is closed and its lines stay as they were, so any difference in hours becomes a correction in ${namePeriod(calendar(correctionDay), today)}.`;
}
