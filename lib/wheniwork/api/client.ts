import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import type { Db } from '@/db/client';
import { databaseTime } from '@/db/clock';
import type { WiwSettings } from '@/lib/settings/settings';
import { after } from '@/lib/time/spans';
import { spendRequest } from './budget';
import { isFailure } from './errors';
import { type Body, exchange, type HttpRequest } from './exchange';
import { passGate } from './gate';
import { LANES, type Lane, type Lanes } from './lanes';
import { ALWAYS_PERMITTED, tellRefusalFromThrottling } from './refusals';
import { buildHeaders, type Credentials, createSession } from './session';

export type Query = Record<string, string | number | boolean | Date>;

export interface Answer {
  body: Body;
  /**
   * When the answer is known to have been true, by the database's clock: when a read left, and when a write's answer
   * came. So a read that overlapped one of our writes always counts as the older of the two.
   */
  asOf: Date;
}

export interface WiwApi {
  /** Retried, with growing pauses, while the failure may be temporary. */
  read(path: string, query?: Query, options?: { isOnce: boolean }): Promise<Answer>;
  /**
   * Carried out at most once. When I Work has no idempotency keys, so after an unclear failure the caller must read
   * back. Use it through `sendWrite`.
   */
  write(method: 'POST' | 'PUT' | 'DELETE', path: string, body?: unknown): Promise<Answer>;
}

/** `onRequest` is told of each request that is sent, retries included. */
export type WiwClient = (lane: keyof Lanes, onRequest?: () => void) => WiwApi;

type Request = Omit<HttpRequest, 'timeoutMs'>;

export function createClient(db: Db, settings: WiwSettings, lanes: Lanes = LANES): WiwClient {
  async function send(lane: Lane, request: Request, onRequest?: () => void): Promise<Answer> {
    const perMinute = Math.floor(settings.requestsPerMinute * lane.share);
    const asOf = await spendRequest(db, { perMinute, patienceMs: lane.patienceMs });

    // Last of all, since the wait for the budget can be long. Logging in is a POST, but changes nothing.
    const isWrite = request.method !== 'GET' && /^\/v?\d+\//.test(request.url.pathname);
    await passGate(db, isWrite ? 'write' : 'read');
    onRequest?.();

    return { body: await exchange({ ...request, timeoutMs: lane.timeoutMs }), asOf };
  }

  // A take may be waiting for a login that a scan began, so logins are always urgent.
  const session = createSession(settings, async (request) => (await send(lanes.urgent, request)).body);

  async function withCredentials(attempt: (credentials: Credentials) => Promise<Answer>): Promise<Answer> {
    const credentials = await session.current();

    return attempt(credentials).catch(async (error) => {
      // A 401 means that nothing was done, so even a write may be retried.
      if (!isFailure(error, 'unauthorized')) throw error;

      session.discard(credentials);
      return attempt(await session.current());
    });
  }

  return (laneName, onRequest) => {
    const lane = lanes[laneName];
    const call = (request: Omit<Request, 'headers'>): Promise<Answer> =>
      withCredentials((credentials) =>
        send(lane, { ...request, headers: buildHeaders(credentials) }, onRequest),
      );

    const callUntilClear = (request: Omit<Request, 'headers'>): Promise<Answer> =>
      tellRefusalFromThrottling(lane, {
        attempt: () => call(request),
        attemptPermitted: () => call({ method: 'GET', url: buildUrl(settings, ALWAYS_PERMITTED) }),
      });

    return {
      read(path, query, options) {
        const request = { method: 'GET', url: buildUrl(settings, path, query) } as const;

        return options?.isOnce ? call(request) : withRetries(lane, () => callUntilClear(request));
      },

      async write(method, path, body) {
        const answer = await callUntilClear({ method, url: buildUrl(settings, path), body });

        const asOf = after(await databaseTime(db), 1);

        // So that the caller's own next read is not the older of the two.
        await sleep(2);
        return { ...answer, asOf };
      },
    };
  };
}

function withRetries(lane: Lane, attempt: () => Promise<Answer>): Promise<Answer> {
  return pRetry(attempt, {
    retries: lane.retries,
    minTimeout: lane.backOffMs,
    maxRetryTime: lane.patienceMs,
    randomize: true,

    async shouldRetry({ error, retriesConsumed }) {
      if (!isFailure(error, 'throttled')) {
        return isFailure(error, 'unreachable', 'no_answer', 'server_error', 'unreadable');
      }
      if (error.retryAfterMs > lane.patienceMs) return false;

      await sleep(error.retryAfterMs || lane.throttleMs * 2 ** retriesConsumed);
      return true;
    },
  });
}

function buildUrl({ apiUrl }: WiwSettings, path: string, query: Query = {}): URL {
  const url = new URL(path, apiUrl);

  // A time without its offset would be read in the account's zone.
  for (const [name, value] of Object.entries(query)) {
    url.searchParams.set(name, value instanceof Date ? value.toISOString() : String(value));
  }

  return url;
}
