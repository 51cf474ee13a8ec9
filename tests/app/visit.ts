import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { hashToken } from '@/lib/auth/hashes';
import { after, DAY } from '@/lib/time/spans';
import { startServer } from '../support/bundled-cli';
import { openCompany } from '../support/company';
import type { Outcome, Role } from './access-table';
import { builtActions } from './build';
import { insertCast, withRecords } from './records';

// How a browser sends an action's arguments.
const { encodeReply } = createRequire(import.meta.url)(
  'next/dist/compiled/react-server-dom-webpack/client.edge',
);

export type App = Awaited<ReturnType<typeof openApp>>;

export interface Answer {
  /** Anything unforeseen is told as it is, and so equals no rule. */
  outcome: Outcome | `failed: ${string}`;
  status: number;
  headers: Headers;
  body: string;
}

/** The built server, with a company that runs alone and one person in each role. */
export async function openApp() {
  const company = await openCompany({
    mode: 'standalone',
    env: { WIW_WEBHOOK_SECRET: 'a secret for webhooks' },
  });
  const { db, env } = company;

  const cast = await insertCast(db);
  const server = await startServer(env);
  const actions = builtActions();

  /** A new session each time, since one of the actions is signing out. */
  async function cookieOf(role: Role) {
    if (role === 'stranger') return '';

    const token = randomUUID();
    const session = { token_hash: hashToken(token, env.AUTH_SECRET), person_id: cast[role].id };
    await db
      .insertInto('sessions')
      .values({ ...session, expires_at: after(new Date(), DAY) })
      .execute();

    return `authjs.session-token=${token}`;
  }

  async function visit(role: Role, path: string, request: RequestInit = {}): Promise<Answer> {
    const response = await fetch(`${server.url}${path}`, {
      ...request,
      headers: { ...request.headers, cookie: await cookieOf(role), origin: server.url },
      redirect: 'manual',
    });

    const { status, headers } = response;
    const isEndless = headers.get('content-type')?.startsWith('text/event-stream');
    const body = isEndless
      ? String(await response.body?.cancel())
      : Buffer.from(await response.arrayBuffer()).toString();

    return { status, headers, body, outcome: outcomeOf(status, headers, body) };
  }

  return {
    ...company,
    cast,
    visit,
    withRecords: (text: string) => withRecords(db, cast, text),

    async act(role: Role, name: string, sent: (Record<string, string> | string)[]): Promise<Answer> {
      const { id, page } = actions.get(name)!;
      const body = await encodeReply(
        sent.map((value) => (typeof value === 'string' ? value : formOf(value))),
      );
      const answer = await visit(role, page, { method: 'POST', headers: { 'next-action': id }, body });

      return { ...answer, outcome: outcomeOfAction(answer) };
    },

    async close() {
      await server.stop();
      await company.close();
    },
  };
}

function formOf(fields: Record<string, string>) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);

  return form;
}

/** A page that has begun to stream has the status 200 whatever happens next, and tells the rest in digests. */
function outcomeOf(status: number, headers: Headers, body: string): Answer['outcome'] {
  const digests = Array.from(body.matchAll(/"digest\\?":\\?"([^"\\$]+)/g), ([, digest = '']) => digest);
  const told = [headers.get('location') ?? '', ...digests].join(' ');

  if (status >= 500 || digests.some((digest) => !digest.startsWith('NEXT_'))) return `failed: ${status}`;
  if (status === 401 || told.includes('/signin')) return 'sign in';
  if (status === 404 || told.includes(';404')) return 'not found';

  return status < 400 ? 'ok' : 'refused';
}

/** By what the action itself returned. The page that comes with it has a guard of its own, which proves nothing. */
function outcomeOfAction({ status, headers, body }: Answer): Answer['outcome'] {
  const destination = headers.get('x-action-redirect');
  if (destination) return destination.startsWith('/signin') ? 'sign in' : 'ok';

  const row = /^0:\{"a":"\$@(\w+)"/m.exec(body)?.[1];
  const result = new RegExp(`^${row}:(.*)`, 'm').exec(body)?.[1];

  if (result?.includes('FALLBACK;404')) return 'not found';
  if (!result || result.startsWith('E')) return `failed: ${status} ${result}`;

  return /"(problem|refusal)":/.test(result) ? 'refused' : 'ok';
}
