import { callerUsing } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { parseFilters } from '@/lib/shifts/shopping/filters';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { parseKey } from '@/lib/shifts/shopping/order';

/** A page of the shift list, for scrolling and refreshing. */
export async function GET(request: Request): Promise<Response> {
  const caller = await callerUsing('shift-shopping');
  if (caller instanceof Response) return caller;

  const query = new URL(request.url).searchParams;
  const after = query.get('after');
  const cursor = after ? parseKey(after) : undefined;
  if (after && !cursor) return refusal(400, '"after" must be the "next" of an earlier page.');

  const { doctor, access } = caller;
  const hasRequests = access.has('requests');
  const shopper = { doctor, filters: parseFilters(query), now: new Date(), hasRequests, hidesBarred: true };

  return privateJson(await listOffers(locum().db, shopper, cursor));
}
