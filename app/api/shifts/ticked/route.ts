import { callerHas, callerWith } from '@/app/_server/features';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { isRefusal } from '@/lib/refusal';
import { readWanted } from '@/lib/shifts/take-several/read-wanted';
import { reviewTicks } from '@/lib/shifts/take-several/review-ticks';

/** What confirming would do with each of the shifts that a doctor has ticked. */
export async function GET(request: Request): Promise<Response> {
  const doctor = await callerWith('shift-shopping');
  if (doctor instanceof Response) return doctor;

  const wanted = readWanted(readTextField(new URL(request.url).searchParams, 'shifts'));
  if (isRefusal(wanted)) return refusal(400, wanted.message);

  const [acting, canBid] = await Promise.all([locum().acting(), callerHas(doctor, 'requests')]);

  return privateJson(await reviewTicks(locum().db, { ...acting, doctor, canBid }, wanted));
}
