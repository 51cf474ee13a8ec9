import { hasConsented, noteConsent } from './consent';

export interface Subscriber {
  personId: number;
  /** Locum's own, in base64url. */
  publicKey: string;
}

/** The server's "no", in a sentence for the user. */
export class Refused extends Error {}

/** So that two tabs do not end each other's subscriptions. */
const LOCK = 'locum.web-push';

export function isSupported(): boolean {
  // With hot reload there is no service worker.
  return 'PushManager' in window && 'Notification' in window && process.env.NODE_ENV !== 'development';
}

export async function loadPushManager(): Promise<PushManager> {
  await navigator.serviceWorker.register('/sw.js');

  return (await navigator.serviceWorker.ready).pushManager;
}

/** iOS asks for permission only straight from a tap, so nothing may be awaited before this is called. */
export async function turnOn(manager: PushManager, { personId, publicKey }: Subscriber): Promise<void> {
  const subscription = await subscribe(manager, publicKey);

  await navigator.locks.request(LOCK, async () => {
    await tellServer('POST', subscription);
    noteConsent(personId);
  });
}

export async function turnOff(manager: PushManager): Promise<void> {
  await navigator.locks.request(LOCK, async () => {
    await tellServer('DELETE');
    noteConsent(null);

    await (await manager.getSubscription())?.unsubscribe();
  });
}

/** Brings the browser and the server into step, and says whether web push is on. It never asks for permission. */
export async function catchUp(manager: PushManager, { personId, publicKey }: Subscriber): Promise<boolean> {
  return await navigator.locks.request(LOCK, async () => {
    const subscription = await manager.getSubscription();
    if (subscription && hasKey(subscription, publicKey) && (await tellServer('PUT', subscription)))
      return true;

    // It was another session's, or its push service has called it gone.
    await subscription?.unsubscribe();
    if (!hasConsented(personId)) return false;

    return Notification.permission === 'granted'
      ? tellServer('POST', await subscribe(manager, publicKey))
      : tellServer('DELETE');
  });
}

function subscribe(manager: PushManager, publicKey: string): Promise<PushSubscription> {
  return manager.subscribe({ userVisibleOnly: true, applicationServerKey: decodeKey(publicKey) });
}

/** Locum's key changes with its AUTH_SECRET. */
function hasKey({ options }: PushSubscription, publicKey: string): boolean {
  return (
    new Uint8Array(options.applicationServerKey ?? new ArrayBuffer(0)).join() === decodeKey(publicKey).join()
  );
}

function decodeKey(base64url: string): Uint8Array<ArrayBuffer> {
  const bytes = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));

  return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
}

/** Returns whether the server now has web push on for this device. */
async function tellServer(
  method: 'POST' | 'PUT' | 'DELETE',
  subscription?: PushSubscription,
): Promise<boolean> {
  const response = await fetch('/api/web-push', {
    method,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(subscription),
    signal: AbortSignal.timeout(15_000),
  });

  const { isOn, error } = await response.json();
  if (!response.ok) throw new Refused(error);

  return isOn;
}
