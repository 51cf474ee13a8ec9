import { addShift, addSite, addTime, addUser } from '@/demo/wiw/builders';
import { WRITES, type WriteKind } from '@/lib/wheniwork/api/writes';
import { checkAccount } from '@/lib/wheniwork/check/check';
import type { Finding } from '@/lib/wheniwork/check/finding';
import type { Connection } from '@/lib/wheniwork/connection';
import type { CompanyOptions } from '@/tests/support/company';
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

/** The test user has a real shift and a real time, which the check must leave alone. */
export async function anAccount(options?: CompanyOptions) {
  const company = await aCompany(options);
  const { account, locum } = company;

  const user = addUser(account);
  account.users[0]!.locations = [...user.locations];
  addSite(account);
  addShift(account, { user_id: user.id });
  addTime(account);

  const records = () =>
    structuredClone({ shifts: account.shifts, times: account.times, breaks: account.shiftBreaks });
  const original = records();

  /** The scratch shifts that real doctors could have taken, by the write that left them so. */
  const exposures: WriteKind[] = [];
  const scratchShifts = () => account.shifts.filter(({ id }) => id > original.shifts.at(-1)!.id);
  const isOnOffer = () =>
    scratchShifts().some(({ published, user_id, linked_users }) => published && !user_id && !linked_users);

  /** `afterWrite` is the account doing more than it was asked, before the check hears back. */
  function connection(afterWrite?: (kind: WriteKind) => void): Connection {
    const api = locum.wiw!.client('background');

    const write: typeof api.write = async (method, path, body) => {
      const answer = await api.write(method, path, body);
      const kind = kindOf({ method, path })!;

      afterWrite?.(kind);
      if (isOnOffer()) exposures.push(kind);

      return answer;
    };

    return { ...locum.wiw!, client: () => ({ ...api, write }) };
  }

  return {
    ...company,
    user,
    records,
    original,
    exposures,
    scratchShifts,
    connection,

    async check(afterWrite?: (kind: WriteKind) => void) {
      const { findings } = await checkAccount(connection(afterWrite), user.email.toUpperCase());
      const failures = findings
        .filter(({ verdict }) => verdict === 'fail')
        .map(({ assumption }) => assumption);

      const rowOn = (words: string): Finding | undefined =>
        findings.find(({ assumption }) => assumption.includes(words));

      return { findings, failures, rowOn };
    },
  };
}
