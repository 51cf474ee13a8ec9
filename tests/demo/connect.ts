import { onTestFinished } from 'vitest';
import { addLocation, addPosition, addSite, addUser, emptyAccount } from '@/demo/wiw/builders';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import { startSimulator } from '@/demo/wiw/server';

export const EVERY_SHIFT = {
  unpublished: 'true',
  include_open: 'true',
  include_allopen: 'true',
  all_locations: 'true',
};

export function iso(instant: number): string {
  return new Date(instant).toISOString();
}

export function idsOf(records: { id: number }[]): number[] {
  return records.map(({ id }) => id);
}

/** A running simulator with one of everything, and a logged-in way to call it. */
export async function connect(quirks: Partial<Quirks> = {}, onChange?: () => void) {
  const account = emptyAccount();
  const region = addLocation(account);
  const position = addPosition(account);
  const site = addSite(account);
  const doctor = addUser(account);
  const colleague = addUser(account);

  const simulator = await startSimulator(account, { quirks, onChange });
  onTestFinished(() => simulator.close());

  const session = { token: '' };

  function request(method: string, path: string, body?: unknown, init: RequestInit = {}) {
    return fetch(simulator.url + path, {
      ...init,
      method,
      headers: { Authorization: `Bearer ${session.token}`, ...init.headers },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
  }

  async function send(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    const response = await request(method, path, body, { headers });

    return { status: response.status, body: await response.json() };
  }

  async function get(path: string, query: Record<string, string> = {}) {
    return (await send('GET', `${path}?${new URLSearchParams(query)}`)).body;
  }

  function logIn({ key, email, password } = simulator.credentials) {
    return send('POST', '/login', { email, password }, { 'W-Key': key });
  }

  const { body } = await logIn();
  session.token = body.token ?? body.data.token;

  return {
    simulator,
    account,
    region,
    position,
    site,
    doctor,
    colleague,
    session,
    request,
    send,
    get,
    logIn,
  };
}
