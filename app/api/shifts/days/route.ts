import { callerHas, callerWith } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { privateJson } from '@/app/_server/routes/answers';
import { getToday } from '@/lib/company/company';
import { parseFilters } from '@/lib/shifts/shopping/filters';
import { readOverview } from '@/lib/shifts/shopping/overview';

/** The counts and the strip of days above the shift list, for refreshing. */
export async function GET(request: Request): Promise<Response> {
  const doctor = await callerWith('shift-shopping');
  if (doctor instanceof Response) return doctor;

  const { db } = locum();
  const hasRequests = await callerHas(doctor, 'requests');
  const shopper = {
    doctor,
    filters: parseFilters(new URL(request.url).searchParams),
    now: new Date(),
    hasRequests,
    hidesBarred: true,
  };

  return privateJson(await readOverview(locum(), shopper, await getToday(db, shopper.now)));
}
