import type { BrowserContext } from '@playwright/test';
import type { PushService, Subscriber } from '../support/push-service';

interface Held {
  subscription: Subscriber['subscription'];
  serverKey: number[];
}

type Call = (action: 'get' | 'subscribe' | 'unsubscribe', serverKey?: number[]) => Promise<Held | undefined>;

/**
 * Has a context's pages subscribe at `service`, and never at a real push service, with notifications allowed. Call it
 * before a page is opened, and start the site with `env: { WEB_PUSH_TEST_ORIGIN: service.url }`. Returns the context's
 * subscribers, to which each new subscription adds one: `subscribers.at(-1)?.received` is what the phone has had.
 */
export async function connectToPushService(
  context: BrowserContext,
  service: PushService,
): Promise<Subscriber[]> {
  const subscribers: Subscriber[] = [];
  let held: Held | undefined;

  const answer: Call = async (action, serverKey = []) => {
    if (action === 'unsubscribe' && held) {
      subscribers.at(-1)!.answer = 410;
      held = undefined;
    }

    if (action === 'subscribe' && !held) {
      const subscriber = service.subscribe(Buffer.from(serverKey).toString('base64url'));
      subscribers.push(subscriber);
      held = { subscription: subscriber.subscription, serverKey };
    }

    return held;
  };

  await context.grantPermissions(['notifications']);
  await context.exposeFunction('callPushService', answer);
  await context.addInitScript(replacePushManager);

  return subscribers;
}

/** Runs in the page. */
function replacePushManager() {
  const page = window as unknown as { callPushService: Call };
  if (!('PushManager' in window)) return;

  // Headless Chromium says "denied" here, whatever has been granted.
  Object.defineProperty(Notification, 'permission', { value: 'granted', configurable: true });

  Object.assign(PushManager.prototype, {
    async subscribe(this: PushManager, { applicationServerKey }: { applicationServerKey: Uint8Array }) {
      await page.callPushService('subscribe', [...applicationServerKey]);

      return this.getSubscription();
    },

    async getSubscription() {
      const held = await page.callPushService('get');
      if (!held) return null;

      return {
        endpoint: held.subscription.endpoint,
        options: { applicationServerKey: new Uint8Array(held.serverKey).buffer },
        toJSON() {
          return held.subscription;
        },
        async unsubscribe() {
          return !(await page.callPushService('unsubscribe'));
        },
      };
    },
  });
}
