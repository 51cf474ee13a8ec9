import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { csvDownload, refusal } from '@/app/_server/routes/answers';
import { callingAdmin } from '@/app/_server/viewer';
import { getToday } from '@/lib/company/company';
import { FORMAT_NAMES, writePayrollFile } from '@/lib/payroll/files';
import { loadCalendar } from '@/lib/payroll/periods';
import { parseDay } from '@/lib/time/days';
import { writePayrollCsv } from '@/lib/time-clock/office/payroll';
import { isTooLong, listSheet, PERIOD_TOO_LONG, readSheetFilters } from '@/lib/time-clock/office/sheet';

const CHOICES = ['csv', ...FORMAT_NAMES] as const;

export async function GET(request: Request): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  const { db } = locum();
  const now = new Date();
  const query = new URL(request.url).searchParams;

  // Guessing at a period would be worse here than anywhere.
  const badDate = ['from', 'to'].find((name) => query.get(name) && !parseDay(query.get(name)));
  if (badDate) return refusal(400, `"${badDate}" must be a date like 2027-03-09.`);

  const asked = readTextField(query, 'format').toLowerCase() || 'csv';
  const format = CHOICES.find((name) => name === asked);
  if (!format) return refusal(400, `"format" must be one of ${CHOICES.join(', ')}.`);

  const filters = readSheetFilters(query, await getToday(db, now), await loadCalendar(db));
  if (isTooLong(filters)) return refusal(400, PERIOD_TOO_LONG);

  if (format !== 'csv') {
    const { name, lines } = await writePayrollFile(db, format, filters, now);

    return csvDownload(name, lines);
  }

  return csvDownload(
    `payroll-${filters.first}-to-${filters.last}.csv`,
    writePayrollCsv(await listSheet(db, filters, now)),
  );
}
