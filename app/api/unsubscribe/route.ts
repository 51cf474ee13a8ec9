import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { bodyWithin } from '@/app/_server/routes/body';
import { writeAs } from '@/app/_server/viewer';
import { readToken } from '@/lib/mail/unsubscribe/token';
import { BAD_TOKEN, unsubscribe } from '@/lib/mail/unsubscribe/unsubscribe';

const LARGEST_BODY = 4096;

/** Mail scanners open links, so this only leads to a page with a button. */
export function GET(request: Request): Response {
  const location = `/unsubscribe${new URL(request.url).search}`;

  return new Response(null, { status: 307, headers: { Location: location, 'Cache-Control': 'no-store' } });
}

/** RFC 8058's one click. The mail's provider sends it with no cookie, so the token is the whole check. */
export async function POST(request: Request): Promise<Response> {
  const { db, settings } = locum();

  const asked = await readToken(
    db,
    settings.authSecret,
    readTextField(new URL(request.url).searchParams, 'token'),
  );
  if (!asked) return refusal(404, BAD_TOKEN);

  const body = await bodyWithin(request, LARGEST_BODY);
  if (!body) return refusal(413, `The body is larger than ${LARGEST_BODY} bytes.`);
  if (!(await isOneClick(body, request.headers)))
    return refusal(400, 'The body must be a form with List-Unsubscribe=One-Click.');

  await writeAs(asked.person, (tx) => unsubscribe(tx, asked));

  return privateJson({ unsubscribed: asked.kinds });
}

function isOneClick(body: Buffer, headers: Headers): Promise<boolean> {
  return new Response(body.toString(), { headers }).formData().then(
    (form) => readTextField(form, 'List-Unsubscribe').toLowerCase() === 'one-click',
    () => false,
  );
}
