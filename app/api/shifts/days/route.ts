import { privateJson, signInFirst } from '@/app/_server/answers';
import { locum } from '@/app/_server/locum';
import { findViewer } from '@/app/_server/viewer';
import { getToday } from '@/lib/company/company';
import { filtersOf } from '@/lib/shifts/shopping/filters';
import { listDays } from '@/lib/shifts/shopping/list-days';

/** The strip of days above the shift list, for refreshing. */
export async function GET(request: Request): Promise<Response> {
  const doctor = await findViewer();
  if (!doctor) return signInFirst();

  const { db } = locum();
  const shopper = { doctor, filters: filtersOf(new URL(request.url).searchParams), now: new Date() };

  return privateJson(await listDays(db, shopper, await getToday(db, shopper.now)));
}
