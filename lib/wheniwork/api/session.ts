import { z } from 'zod';
import type { WiwSettings } from '@/lib/settings/settings';
import { DAY, SECOND } from '@/lib/time/spans';
import { isFailure, unless, WiwError } from './errors';
import type { Body, HttpRequest } from './exchange';

/** A token lasts seven days. */
const REFRESH_AFTER = 4 * DAY;

export interface Credentials {
  token: string;
  userId?: number;
  issuedAt: number;
}

export interface Session {
  current(): Promise<Credentials>;
  /** Drops credentials that When I Work has rejected, unless they have already been replaced. */
  discard(credentials: Credentials): void;
}

type Send = (request: Omit<HttpRequest, 'timeoutMs'>) => Promise<Body>;

const withToken = z.object({ token: z.string().min(1) });
const tokenAnswer = z.union([withToken, z.object({ data: withToken }).transform(({ data }) => data)]);
const memberships = z.object({ users: z.array(z.object({ id: z.coerce.number() })) });

/** Keeps one token for a process. Callers that need a new one at the same time share a single login. */
export function createSession(settings: WiwSettings, send: Send): Session {
  let held: Credentials | undefined;
  let renewal: Promise<Credentials> | undefined;

  async function renew(): Promise<Credentials> {
    const refreshed = held && (await refresh(settings, send, held).catch(() => undefined));
    held = refreshed ?? (await logIn(settings, send));

    return held;
  }

  return {
    async current() {
      if (held && Date.now() - held.issuedAt < REFRESH_AFTER) return held;

      renewal ??= renew().finally(() => {
        renewal = undefined;
      });
      return renewal;
    },

    discard(credentials) {
      if (held === credentials) held = undefined;
    },
  };
}

export function buildHeaders({ token, userId }: Omit<Credentials, 'issuedAt'>): Record<string, string> {
  return { Authorization: `Bearer ${token}`, ...(userId && { 'W-UserId': String(userId) }) };
}

async function logIn(settings: WiwSettings, send: Send): Promise<Credentials> {
  const { key, email, password, loginUrl } = settings;
  const url = new URL('/login', loginUrl);

  const answer = await send({
    method: 'POST',
    url,
    headers: { 'W-Key': key },
    body: { email, password },
  }).catch((error) => {
    if (!isFailure(error, 'unauthorized', 'forbidden', 'rejected', 'not_found')) throw error;
    throw new WiwError(
      'unauthorized',
      `The login with WIW_KEY, WIW_EMAIL and WIW_PASSWORD failed: ${error.message}`,
    );
  });

  const token = readToken(answer);
  const userId = settings.userId ?? (await findSoleUserId(settings, send, token));

  return { token, userId, issuedAt: readIssueTime(token) };
}

async function refresh(
  { loginUrl }: WiwSettings,
  send: Send,
  { token, userId }: Credentials,
): Promise<Credentials> {
  const answer = await send({
    method: 'POST',
    url: new URL('/refresh', loginUrl),
    headers: buildHeaders({ token }),
  });

  return { token: readToken(answer), userId, issuedAt: Date.now() };
}

/** With no user id, When I Work picks a login's first account, which might be another company's. */
async function findSoleUserId(
  { apiUrl }: WiwSettings,
  send: Send,
  token: string,
): Promise<number | undefined> {
  const url = new URL('/2/login?show_pending=true', apiUrl);
  const answer = await send({ method: 'GET', url, headers: buildHeaders({ token }) }).catch(
    unless('not_found'),
  );

  const ids = memberships.safeParse(answer).data?.users.map((user) => user.id) ?? [];
  if (ids.length <= 1) return ids[0];

  throw new WiwError(
    'unauthorized',
    `This login has several accounts: set WIW_USER_ID to one of ${ids.join(', ')}.`,
  );
}

function readToken(answer: Body): string {
  const token = tokenAnswer.safeParse(answer).data?.token;
  if (!token) throw new WiwError('unreadable', "When I Work's answer to the login holds no token.");

  return token;
}

function readIssueTime(token: string): number {
  try {
    const claims = JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
    return Number(claims.iat) * SECOND || Date.now();
  } catch {
    return Date.now();
  }
}

/** @deprecated Use `buildHeaders`. */
export const headersFor = buildHeaders;
