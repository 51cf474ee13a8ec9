import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { bodyWithin } from '@/app/_server/routes/body';
import { isSignedWith, LARGEST_DELIVERY, noteHints, readHints } from '@/lib/wheniwork/webhooks/receive';

/** Notes which records When I Work says have changed, and answers at once. A job then reads them. */
export async function POST(request: Request): Promise<Response> {
  const secret = locum().settings.wiw?.webhookSecret;
  if (!secret) return refusal(404, 'Webhooks are not configured.');

  const body = await bodyWithin(request, LARGEST_DELIVERY);
  if (!body) return refusal(413, `The body is larger than ${LARGEST_DELIVERY} bytes.`);

  const isSigned = isSignedWith(secret, body, request.headers.get('x-signed-hmac-256'));
  if (!isSigned) return refusal(401, 'The signature does not match.');

  const hints = readHints(body);
  if (!hints) return refusal(400, 'The body is not JSON with an event or a list of events.');

  const wiw = await locum().wiwInUse();
  if (wiw) await noteHints(wiw.db, hints);

  return privateJson({ noted: wiw ? hints.length : 0 });
}
