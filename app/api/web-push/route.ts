import { callerHas } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { privateJson, refusal, signInFirst } from '@/app/_server/routes/answers';
import { jsonWithin } from '@/app/_server/routes/body';
import { findCurrentSession } from '@/app/_server/session';
import { writeAs } from '@/app/_server/viewer';
import type { Session } from '@/lib/auth/sessions';
import { isRefusal } from '@/lib/refusal';
import { addDevice, removeDevice, renewDevice } from '@/lib/web-push/devices';
import { readSubscription, type Subscription } from '@/lib/web-push/subscription';

// A route and not server actions, because the service worker calls it too.

const LARGEST_BODY = 5000;

/** Turns web push on for this device. */
export async function POST(request: Request): Promise<Response> {
  const given = await readRequest(request);
  if (given instanceof Response) return given;

  const { session, subscription } = given;
  await writeAs(session.person, (tx) => addDevice(tx, session.id, subscription));

  return privateJson({ isOn: true });
}

/** Renews this device's subscription, if web push is on for it. */
export async function PUT(request: Request): Promise<Response> {
  const given = await readRequest(request);
  if (given instanceof Response) return given;

  const { session, subscription } = given;
  const isOn = await writeAs(session.person, (tx) => renewDevice(tx, session.id, subscription));

  return privateJson({ isOn });
}

/** Turns it off, which needs no rollout. */
export async function DELETE(): Promise<Response> {
  const session = await findCurrentSession();
  if (!session) return signInFirst();

  await writeAs(session.person, (tx) => removeDevice(tx, session.id));

  return privateJson({ isOn: false });
}

async function readRequest(
  request: Request,
): Promise<{ session: Session; subscription: Subscription } | Response> {
  const session = await findCurrentSession();
  if (!session) return signInFirst();
  if (!(await callerHas(session.person, 'push'))) return refusal(404, 'There is nothing here.');

  const body = await jsonWithin(request, LARGEST_BODY);
  if (body instanceof Response) return body;

  const subscription = readSubscription(body.json, locum().settings.webPushTestOrigin);

  return isRefusal(subscription) ? refusal(400, subscription.message) : { session, subscription };
}
