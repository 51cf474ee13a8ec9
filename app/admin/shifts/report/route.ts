import { locum } from '@/app/_server/locum';
import { csvDownload } from '@/app/_server/routes/answers';
import { callingAdmin } from '@/app/_server/viewer';
import { readDeskFilters } from '@/lib/shifts/desk/filters';
import { shiftReport } from '@/lib/shifts/desk/report';

export async function GET(request: Request): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  return csvDownload(
    'shifts.csv',
    shiftReport(locum().db, readDeskFilters(new URL(request.url).searchParams)),
  );
}
