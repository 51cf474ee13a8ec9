import type { Db } from '@/db/client';
import { listPayLines } from '@/lib/payroll/ledger';
import { type Calendar, type Days, hasDay } from '@/lib/payroll/periods';
import { addDays, type Day } from '@/lib/time/days';

/** The period before, if it is over and still open. Nobody closes the empty ones of long ago, so those do not count. */
export async function findOpenBefore(
  db: Db,
  calendar: Calendar,
  period: Days,
  { today, now }: { today: Day; now: Date },
): Promise<Days | undefined> {
  const { first, last, closing } = calendar(addDays(period.first, -1));
  if (closing || last >= today) return undefined;

  const before = { first, last };

  return hasDay(period, today) || (await hasLines(db, before, now)) ? before : undefined;
}

/** One doctor who has time in these days nearly always settles it, without reading everyone's. */
async function hasLines(db: Db, days: Days, now: Date): Promise<boolean> {
  const entry = await db
    .selectFrom('time_entries')
    .select('doctor_id')
    .where('starts_at', '>=', new Date(addDays(days.first, 1)))
    .where('starts_at', '<', new Date(days.last))
    .orderBy('starts_at')
    .limit(1)
    .executeTakeFirst();

  if (entry && (await listPayLines(db, { ...days, doctorId: entry.doctor_id }, now)).length > 0) return true;

  return (await listPayLines(db, days, now)).length > 0;
}
