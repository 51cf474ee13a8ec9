import { createHmac, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { toEvent, type WebhookEvent } from './wire/events';
import type { Change } from './world';

export interface WebhookTarget {
  url: string;
  secret: string;
}

// WIW batches for seconds and retries for hours; these keep the pattern at a pace that can be watched.
const DELAYS_MS = { batch: 50, attempts: [0, 200, 800, 3200], timeout: 5000 };

const LOOPBACK_HOSTS = new Set(['127.0.0.1', 'localhost', '[::1]']);

export class Webhooks {
  #target: WebhookTarget | null = null;
  #batch: WebhookEvent[] = [];

  constructor(private readonly accountId: number) {}

  /** Deliveries still owed to an earlier target are abandoned. */
  sendTo(target: WebhookTarget | null): void {
    if (target && !LOOPBACK_HOSTS.has(new URL(target.url).hostname)) {
      throw new Error(`The simulator sends webhooks to this machine only, not to ${target.url}`);
    }

    this.#target = target;
    this.#batch = [];
  }

  queue(change: Change): void {
    if (!this.#target) return;

    this.#batch.push(toEvent(change));
    if (this.#batch.length === 1) setTimeout(() => this.#flush(), DELAYS_MS.batch).unref();
  }

  async #flush(): Promise<void> {
    const target = this.#target;
    const sentAt = new Date().toISOString();
    const events = this.#batch.splice(0).map((event) => ({ ...event, sentAt }));
    if (!target || events.length === 0) return;

    const body = JSON.stringify({ events });
    const headers = {
      'Content-Type': 'application/json',
      'X-Account-Id': String(this.accountId),
      'X-Webhook-Id': randomUUID(),
      'X-Signed-Hmac-256': createHmac('sha256', target.secret).update(body).digest('base64'),
    };

    for (const delay of DELAYS_MS.attempts) {
      await sleep(delay, undefined, { ref: false });
      if (this.#target !== target || (await isAccepted(target.url, headers, body))) return;
    }
  }
}

async function isAccepted(url: string, headers: Record<string, string>, body: string): Promise<boolean> {
  try {
    const signal = AbortSignal.timeout(DELAYS_MS.timeout);
    // Following a redirect could lead off this machine.
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
    await response.body?.cancel();

    return response.ok;
  } catch {
    return false;
  }
}
