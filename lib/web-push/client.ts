import { generateRequestDetails } from 'web-push';
import type { Settings } from '@/lib/settings/settings';
import { SECOND } from '@/lib/time/spans';
import { findService } from './endpoint';
import type { WebPushMessage } from './message';
import type { Subscription } from './subscription';
import { deriveVapid, type Vapid } from './vapid';

/** `reason` is for the office and the log, so it never holds the endpoint. */
export type Answer = { outcome: 'accepted' } | { outcome: 'gone' | 'refused' | 'busy'; reason: string };

export interface WebPushClient {
  /** What a browser subscribes with. */
  publicKey: string;
  /** Only "busy" is worth another try. */
  send(to: Subscription, message: WebPushMessage): Promise<Answer>;
}

const TIMEOUT = 5 * SECOND;

/** Notices go one at a time, so a service that hangs would otherwise cost a timeout for each of its people. */
const PAUSE_AFTER_TIMEOUT = 20 * SECOND;

const NO_ANSWER: Answer = { outcome: 'busy', reason: 'The push service did not answer.' };

export function createWebPushClient(settings: Settings, timeoutMs = TIMEOUT): WebPushClient {
  const vapid = deriveVapid(settings);
  const pausedUntil = new Map<string, number>();

  return {
    publicKey: vapid.publicKey,

    async send(to, message) {
      const service = findService(to.endpoint, settings.webPushTestOrigin);
      if (!service) return { outcome: 'refused', reason: 'The device is not at a known push service.' };
      if (Date.now() < (pausedUntil.get(service) ?? 0)) return NO_ANSWER;

      const request = buildRequest(vapid, to, message);
      const signal = AbortSignal.timeout(timeoutMs);

      try {
        const response = await fetch(to.endpoint, { ...request, signal, redirect: 'manual' });
        await response.body?.cancel();

        return readStatus(response.status);
      } catch {
        if (signal.aborted) pausedUntil.set(service, Date.now() + PAUSE_AFTER_TIMEOUT);

        return NO_ANSWER;
      }
    },
  };
}

function buildRequest(vapid: Vapid, to: Subscription, message: WebPushMessage): RequestInit {
  const { method, headers, body } = generateRequestDetails(
    { endpoint: to.endpoint, keys: { p256dh: to.public_key, auth: to.auth_secret } },
    JSON.stringify(message.notification),
    { vapidDetails: vapid, TTL: message.lifetimeSeconds, urgency: message.isUrgent ? 'high' : 'normal' },
  );

  return { method, headers, body: new Uint8Array(body) };
}

function readStatus(status: number): Answer {
  if (status >= 200 && status < 300) return { outcome: 'accepted' };

  const reason = `The push service answered ${status}.`;
  if (status === 404 || status === 410) return { outcome: 'gone', reason };

  return { outcome: status === 408 || status === 429 || status >= 500 ? 'busy' : 'refused', reason };
}
