import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { callingAdmin } from '@/app/_server/viewer';
import { readAuditFilters } from '@/lib/audit/filters';
import { readAuditCursor } from '@/lib/audit/rows';
import { tellStory } from '@/lib/audit/story';

/** A page of the audit stream, for following it and for reading back. */
export async function GET(request: Request): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  const query = new URL(request.url).searchParams;
  const after = query.get('after');
  const cursor = after ? readAuditCursor(after) : undefined;
  if (after && !cursor) return refusal(400, '"after" must be the "next" of an earlier page.');

  return privateJson(await tellStory(locum().db, locum().history, readAuditFilters(query), cursor));
}
