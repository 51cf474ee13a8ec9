import { createRequire } from 'node:module';
import { builtActions } from './build';

// How a browser sends an action's arguments.
const { encodeReply } = createRequire(import.meta.url)(
  'next/dist/compiled/react-server-dom-webpack/client.edge',
);

export interface ActionAnswer {
  status: number;
  /** Where the action sent the user. */
  destination?: string;
  /** What the action returned, which is empty for a plain yes or a redirect. Missing if it failed. */
  reply?: { done?: string; problem?: string; confirm?: { name: string; value: string } };
}

let actions: ReturnType<typeof builtActions> | undefined;

/** A server action, as a page with scripts calls it. Unlike `submit`, it tells what the action replied. */
export async function callAction(
  url: string,
  action: string,
  path: string,
  fields: Record<string, string>,
  cookie: string,
): Promise<ActionAnswer> {
  actions ??= builtActions();

  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);

  const response = await fetch(`${url}${path}`, {
    method: 'POST',
    body: await encodeReply([form]),
    headers: { cookie, origin: url, 'next-action': actions.get(action)!.id },
    redirect: 'manual',
  });

  const body = await response.text();
  const destination = response.headers.get('x-action-redirect') ?? undefined;
  if (destination?.startsWith('/signin')) return { status: 401 };

  return { status: response.status, destination, reply: destination ? {} : readReply(body) };
}

function readReply(body: string): ActionAnswer['reply'] {
  const row = /^0:\{"a":"\$@(\w+)"/m.exec(body)?.[1];
  const result = new RegExp(`^${row}:(.*)`, 'm').exec(body)?.[1];
  if (!result || result.startsWith('E')) return undefined;

  return JSON.parse(result, (_, value) => (value === '$undefined' ? undefined : value)) ?? {};
}
