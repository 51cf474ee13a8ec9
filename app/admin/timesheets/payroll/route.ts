import { csvDownload, refusal } from '@/app/_server/answers';
import { locum } from '@/app/_server/locum';
import { callingAdmin } from '@/app/_server/viewer';
import { getToday } from '@/lib/company/company';
import { dayOf } from '@/lib/time/days';
import { payrollOf } from '@/lib/time-clock/office/payroll';
import { isTooLong, listSheet, PERIOD_TOO_LONG, sheetFiltersOf } from '@/lib/time-clock/office/sheet';

export async function GET(request: Request): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  const { db } = locum();
  const now = new Date();
  const query = new URL(request.url).searchParams;

  // Guessing at a period would be worse here than anywhere.
  const badDate = ['from', 'to'].find((name) => query.get(name) && !dayOf(query.get(name)));
  if (badDate) return refusal(400, `"${badDate}" must be a date like 2027-03-09.`);

  const filters = sheetFiltersOf(query, await getToday(db, now));
  if (isTooLong(filters)) return refusal(400, PERIOD_TOO_LONG);

  return csvDownload(
    `payroll-${filters.first}-to-${filters.last}.csv`,
    payrollOf(await listSheet(db, filters, now)),
  );
}
