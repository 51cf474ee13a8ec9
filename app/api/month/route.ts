import { locum } from '@/app/_server/locum';
import { privateJson, refusal, signInFirst } from '@/app/_server/routes/answers';
import { findViewer } from '@/app/_server/viewer';
import { parseMonth } from '@/lib/month/months';
import { viewMonth } from '@/lib/month/view-month';
import { loadAccess } from '@/lib/rollout/access';
import { parseFilters } from '@/lib/shifts/shopping/filters';

/** The caller's month, for the calendar on the shift list and on the schedule. It takes the list's filters. */
export async function GET(request: Request): Promise<Response> {
  const doctor = await findViewer();
  if (!doctor) return signInFirst();

  const { db } = locum();
  const access = await loadAccess(db, doctor);
  if (!access.has('schedule') && !access.has('shift-shopping')) return refusal(404, 'There is nothing here.');

  const query = new URL(request.url).searchParams;
  const month = parseMonth(query.get('month'));
  if (!month) return refusal(400, '"month" must be a month from 2000 to 2099, written like 2027-03.');

  return privateJson(
    await viewMonth(db, { doctor, access, filters: parseFilters(query), now: new Date() }, month),
  );
}
