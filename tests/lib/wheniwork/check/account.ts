import { onTestFinished } from 'vitest';
import { addShift, addSite, addTime, addTimeOff, addUser } from '@/demo/wiw/builders';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import type { Account } from '@/demo/wiw/records';
import { type Simulator, startSimulator } from '@/demo/wiw/server';
import { readSettings } from '@/lib/settings/settings';
import { MINUTE } from '@/lib/time/spans';
import type { Query, WiwApi } from '@/lib/wheniwork/api/client';
import { exchange, type HttpRequest } from '@/lib/wheniwork/api/exchange';
import { buildHeaders, createSession } from '@/lib/wheniwork/api/session';
import { WRITES, type WriteKind } from '@/lib/wheniwork/api/writes';
import { checkAccount } from '@/lib/wheniwork/check/check';
import type { Finding } from '@/lib/wheniwork/check/finding';
import { openScratchpad } from '@/lib/wheniwork/check/scratchpad';
import { tryWriting } from '@/lib/wheniwork/check/writing';
import { type CompanyOptions, smallAccount } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';

export const KINDS = Object.keys(WRITES) as WriteKind[];

export function matchFor(kind: WriteKind) {
  const { method, path } = WRITES[kind];

  return { method, path: new RegExp(`^${path.replace(':id', '\\d+')}$`) };
}

export function kindOf(request: { method: string; path: string }) {
  return KINDS.find((kind) => {
    const { method, path } = matchFor(kind);

    return method === request.method && path.test(request.path);
  });
}

/** For the whole check, as the command runs it. */
export async function anAccount(options?: CompanyOptions) {
  const company = await aCompany(options);
  const seeded = seed(company.account);

  return {
    ...company,
    ...seeded,
    check: async () =>
      summarise((await checkAccount(company.locum.wiw!, seeded.user.email.toUpperCase())).findings),
  };
}

/** For the writing probes alone. With no database to count each request, a long table of cases stays quick. */
export async function aBareAccount(quirks?: Partial<Quirks>) {
  const account = smallAccount();
  const seeded = seed(account);

  const wiw = await startSimulator(account, { quirks });
  onTestFinished(wiw.close);

  const scratchShifts = () => account.shifts.filter(({ id }) => id > seeded.original.shifts.at(-1)!.id);
  const isOnOffer = () =>
    scratchShifts().some(({ published, user_id, linked_users }) => published && !user_id && !linked_users);

  /** The writes after which real doctors could have taken a scratch shift. */
  const exposures: WriteKind[] = [];

  /** `afterWrite` is the account doing more than it was asked, before the check hears back. */
  async function check(afterWrite?: (kind: WriteKind) => void) {
    const direct = connectTo(wiw);

    const write: WiwApi['write'] = async (method, path, body) => {
      const answer = await direct.write(method, path, body);
      const kind = kindOf({ method, path })!;

      afterWrite?.(kind);
      if (isOnOffer()) exposures.push(kind);

      return answer;
    };

    return summarise(
      await tryWriting(await openScratchpad({ api: { ...direct, write } }, seeded.user.email)),
    );
  }

  return { ...seeded, account, wiw, scratchShifts, exposures, check };
}

/** The test user has a real shift, time and time off, which the check must leave alone. */
function seed(account: Account) {
  addUser(account);
  const user = addUser(account);
  account.users[0]!.locations = [...user.locations];
  addSite(account);
  addShift(account, { user_id: user.id });
  addTime(account);

  account.requesttypes.push({
    id: account.nextId++,
    created_at: user.created_at,
    updated_at: user.updated_at,
    name: 'Personal',
    built_in: true,
    enabled: true,
    allow_paid: false,
    allow_unpaid: true,
    is_deleted: false,
    deleted_at: null,
  });
  addTimeOff(account);

  const records = () =>
    structuredClone({
      shifts: account.shifts,
      times: account.times,
      breaks: account.shiftBreaks,
      timeOff: account.requests,
    });

  return { user, records, original: records() };
}

function summarise(findings: Finding[]) {
  return {
    findings,
    failures: findings.filter(({ verdict }) => verdict === 'fail').map(({ assumption }) => assumption),
    rowOn: (words: string) => findings.find(({ assumption }) => assumption.includes(words)),
  };
}

function connectTo({ url: origin, credentials }: Simulator): WiwApi {
  const settings = readSettings({
    WIW_KEY: credentials.key,
    WIW_EMAIL: credentials.email,
    WIW_PASSWORD: credentials.password,
    WIW_API_URL: origin,
    WIW_LOGIN_URL: origin,
  });
  const session = createSession(settings.wiw!, (request) => exchange({ ...request, timeoutMs: MINUTE }));

  async function send(method: HttpRequest['method'], path: string, query: Query = {}, body?: unknown) {
    const url = new URL(path, origin);
    for (const [name, value] of Object.entries(query))
      url.searchParams.set(name, value instanceof Date ? value.toISOString() : String(value));

    const headers = buildHeaders(await session.current());

    return { body: await exchange({ method, url, headers, body, timeoutMs: MINUTE }), asOf: new Date() };
  }

  return {
    read: (path, query) => send('GET', path, query),
    write: (method, path, body) => send(method, path, {}, body),
  };
}
