import { cleanText } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { callingAdmin } from '@/app/_server/viewer';
import { DIRECTORY_KINDS, suggestRecords } from '@/lib/directory/suggest';

const LONGEST_SEARCH = 200;

/** What a type-ahead field offers. */
export async function GET(request: Request): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  const query = new URL(request.url).searchParams;
  const kind = DIRECTORY_KINDS.find((name) => name === query.get('kind'));
  if (!kind) return refusal(400, `"kind" must be one of ${DIRECTORY_KINDS.join(', ')}.`);

  const typed = cleanText(query.get('q')?.slice(0, LONGEST_SEARCH));
  const includesInactive = query.get('inactive') === 'yes';

  return privateJson(await suggestRecords(locum().db, { kind, typed, includesInactive }));
}
