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

  return hasDay(period, today) || (await listPayLines(db, before, now)).length > 0 ? before : undefined;
}
