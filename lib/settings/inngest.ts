import { PlainError } from '@/lib/plain-error';
import { isLoopback } from './loopback';
import type { Variables } from './variables';

export interface InngestSettings {
  /** Requests are not signed, as with Inngest's development server. */
  isUnsigned: boolean;
  eventKey?: string;
  signingKey?: string;
  baseUrl?: string;
  /** Where Inngest reaches the app, if not at APP_URL. */
  serveOrigin?: string;
}

export function inngestSettings(given: Variables): InngestSettings | undefined {
  const { INNGEST_EVENT_KEY: eventKey, INNGEST_SIGNING_KEY: signingKey, INNGEST_DEV: dev } = given;

  const isUnsigned = dev !== undefined && !/^(0|false|no|off)$/i.test(dev);
  if (!isUnsigned && !eventKey && !signingKey) return undefined;

  // Behind a proxy the app listens on loopback and is public all the same, which APP_URL shows.
  const isLocal = isLoopback(given.HOST) && isLoopback(new URL(given.APP_URL ?? 'http://localhost').hostname);
  if (isUnsigned && !isLocal) {
    throw new PlainError(
      'INNGEST_DEV lets anyone run jobs, so it is allowed only when HOST and APP_URL are loopback.',
    );
  }

  if (!isUnsigned && !(eventKey && signingKey)) {
    throw new PlainError(
      `To use Inngest, ${eventKey ? 'INNGEST_SIGNING_KEY' : 'INNGEST_EVENT_KEY'} must be set too.`,
    );
  }

  const baseUrl = given.INNGEST_BASE_URL ?? (dev?.startsWith('http') ? dev : undefined);
  return { isUnsigned, eventKey, signingKey, baseUrl, serveOrigin: given.INNGEST_SERVE_ORIGIN };
}
