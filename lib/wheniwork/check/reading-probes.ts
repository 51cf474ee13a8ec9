import { z } from 'zod';
import { after, before, DAY } from '@/lib/time/spans';
import type { WiwApi } from '../api/client';
import { ENTITIES } from '../mirror/catalogue';
import { accounts, DIRECTORY } from '../mirror/entities/directory';
import { shifts } from '../mirror/entities/shifts';
import { asInstants } from '../mirror/entities/windows';
import type { Entity } from '../mirror/entity';
import { fetchList } from '../mirror/reading';
import type { Probe } from './finding';
import { failProbe, note, ok } from './finding';
import { BIDS_BY_ID, SWAP_RECIPIENTS } from './request-probes';
import { ELIGIBLE_LIST } from './shifts/eligible-probe';
import { DATES, OPEN_SHIFTS, RANGE } from './shifts/list-probes';
import { BREAKS } from './times/break-probe';
import { unlessRefused } from './unless-refused';

export interface Reader {
  api: WiwApi;
  /** From WIW_USER_ID. */
  userId?: number;
}

const ROLES: Record<number, string> = { 1: 'admin', 2: 'manager', 3: 'employee', 5: 'supervisor' };
const memberships = z.object({
  users: z.array(z.object({ id: z.coerce.number(), role: z.coerce.number() })),
});

export const LOGIN: Probe<Reader> = {
  assumption: 'The key and the login work',
  ifItFails: 'Nothing works. Check the WIW_* settings.',

  async run({ api }) {
    const [account] = (await fetchList(api, accounts)).rows;

    return account
      ? ok(`${account.company}, in ${account.timezone_name}`, 'Locum can connect.')
      : failProbe('No account.');
  },
};

export async function findOwnUser({
  api,
  userId,
}: Reader): Promise<{ id: number; role: number } | undefined> {
  const { users = [] } =
    memberships.safeParse((await api.read('/2/login', { show_pending: true })).body).data ?? {};

  return users.find(({ id }) => id === userId) ?? users[0];
}

const ROLE: Probe<Reader> = {
  assumption: 'The API user is an admin or a manager',
  ifItFails: 'Scans would miss drafts and other schedules, and takes and punches would be refused.',

  async run(reader) {
    const name = ROLES[(await findOwnUser(reader))?.role ?? 0] ?? 'unknown';

    return name === 'admin' || name === 'manager'
      ? ok(name, 'It sees every schedule.')
      : failProbe(`Its role is ${name}.`);
  },
};

function entityProbe(entity: Entity): Probe<Reader> {
  const isNeeded = entity === shifts || DIRECTORY.includes(entity);
  const loss = {
    wiw_times: 'Punches will not pass between the time clocks.',
    wiw_payrolls: "Pay periods will follow Locum's settings, and must be closed here.",
    wiw_requests: 'Time off will not stop a take.',
  }[String(entity.table)];

  return {
    assumption: `The ${entity.label} can be read`,
    ifItFails: 'The scan that reads them would fail.',

    async run({ api }) {
      const now = new Date();
      const window = (entity === shifts ? asInstants : entity.windows?.query)?.(
        before(now, 30 * DAY),
        after(now, 30 * DAY),
      );
      const page = entity.paging && { page: entity.paging.firstPage, limit: entity.paging.limit };

      const request = fetchList(api, entity, { ...window, ...page });
      const reading = await (isNeeded ? request : request.catch(unlessRefused));
      if (!reading) return note('Refused', loss ?? 'They will not be mirrored. No feature needs them.');

      const { rows, unreadable } = reading;
      if (!unreadable[0]) return ok(`${rows.length} read`, 'They will be mirrored.');

      const seen = `${rows.length} read, ${unreadable.length} not. ${unreadable[0].reason}`;

      return rows.length === 0 ? failProbe(seen) : note(seen, 'Scans will skip and report those.');
    },
  };
}

export const READING_PROBES: Probe<Reader>[] = [
  ROLE,
  ...[shifts, ...ENTITIES.filter((entity) => entity !== accounts)].map(entityProbe),
  BREAKS,
  BIDS_BY_ID,
  SWAP_RECIPIENTS,
  DATES,
  RANGE,
  ELIGIBLE_LIST,
  OPEN_SHIFTS,
];
