import { sql } from 'kysely';
import { getCompany } from '@/lib/company/company';
import { listPeriods, loadCalendar } from '@/lib/payroll/periods';
import { after, before, DAY } from '@/lib/time/spans';
import { dayAt, startOfDay } from '@/lib/time/zones';
import { unless } from '../api/errors';
import { TIME_WINDOWS, times } from '../mirror/entities/timekeeping';
import type { Windows } from '../mirror/entity';
import { deleteMissing, findMissing, isSuspicious } from './deletions';
import { readPages, readWindows } from './read-list';
import type { Scan } from './scan';
import { WIDEST_DAYS } from './shift-windows';
import { findChangesStart, noteTimesRead } from './times-read';

const RECENT = { least: 14 * DAY, most: 60 * DAY };

/**
 * Reads the times that have changed, of any age, and all the recent ones, since `updated_at` shows no deletion and
 * perhaps no break. If that cannot be done or is not enough, it notes nothing, and the next stage reads them all.
 */
export async function readChangedTimes(scan: Scan): Promise<'more' | undefined> {
  const since = await findChangesStart(scan.db, scan.run.started_at);
  if (!since) return undefined;

  return readChangedSince(scan, since).catch(unless('forbidden', 'not_found', 'rejected'));
}

async function readChangedSince(scan: Scan, updated_at: Date): Promise<'more' | undefined> {
  // With no range the list covers three days, and its longest range is not documented.
  const changes: Windows = {
    ...TIME_WINDOWS,
    days: WIDEST_DAYS,
    query: (start, end) => ({ start, end, updated_at }),
  };
  if ((await readWindows(scan, times, changes, 'changed times')) === 'more') return 'more';

  const now = scan.run.started_at;
  const [start, end] = [await findRecentStart(scan), after(now, TIME_WINDOWS.daysAhead * DAY)];

  await readPages(scan, times, { start, end: now });
  await readPages(scan, times, { start: now, end });

  const recent = sql<boolean>`start_time between ${start} and ${end}`;
  const { missing, outOf } = await findMissing(scan, times.table, recent);
  if (isSuspicious(missing.length, outOf)) return undefined;

  await deleteMissing(scan, times, recent);
  await noteTimesRead(scan, 'changes');

  return undefined;
}

/** Far enough back to cover the pay periods that are still open, within limits. */
async function findRecentStart({ db, run: { started_at: now }, beginning }: Scan): Promise<Date> {
  const [{ time_zone }, calendar] = await Promise.all([getCompany(db), loadCalendar(db)]);
  const [earliest, latest] = [before(now, RECENT.most), before(now, RECENT.least)];

  const days = { first: dayAt(earliest, time_zone), last: dayAt(latest, time_zone) };
  const open = listPeriods(calendar, days).find((period) => !period.closing);

  // A time's day is its hospital's, which may begin before the company's.
  const start = open ? before(startOfDay(open.first, time_zone), DAY) : latest;

  return new Date(
    Math.max(start.getTime(), earliest.getTime(), Math.min(beginning.getTime(), now.getTime())),
  );
}
