// The app works so fast that a kill at a random time would seldom find it half way. Each of these catches it there.

import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { HoldOptions } from '@/demo/wiw/http/faults';
import { SECOND } from '@/lib/time/spans';
import { ASSIGN, LIST_SHIFTS } from '../support/wiw';
import type { ChaosCompany } from './company';

const LONGEST_WAIT = 12 * SECOND;

export interface Moment {
  name: string;
  /** Whether it is the worker that is at work then. */
  isInWorker: boolean;
  /** Calls `kill` at the moment, or in the end anyway. Returns whether the moment came. */
  strike(company: ChaosCompany, kill: () => Promise<unknown>): Promise<boolean>;
}

export const MOMENTS: Moment[] = [
  ...aroundRequest('a take', ASSIGN).map((moment) => ({ ...moment, isInWorker: false })),
  ...aroundRequest('a new time', { method: 'POST', path: /^\/2\/times/ }),
  ...aroundRequest('a change to a time', { method: 'PUT', path: /^\/2\/times/ }),
  ...aroundRequest('a break', { method: 'POST', path: '/v3/shift-breaks' }),
  ...aroundRequest('half of a swap', { method: 'PUT', path: /^\/2\/shifts\/\d+$/ }),
  ...aroundRequest('an imported shift', { method: 'POST', path: '/2/shifts' }),
  ...aroundRequest('a scan', LIST_SHIFTS).slice(1),
  beforeWriteTo('closed_lines', 'in the middle of a closing'),
  beforeWriteTo('imported_shifts', 'in the middle of an import'),
  afterRowIn('closings', 'just after a closing was saved'),
  afterRowIn('imports', 'just after an import was saved'),
];

/** A request that was held lands after its sender has died. */
function aroundRequest(subject: string, request: Omit<HoldOptions, 'when'>): Moment[] {
  return (['before', 'after'] as const).map((when) => ({
    name: `just ${when} WIW handled ${subject}`,
    isInWorker: true,

    async strike({ wiw }, kill) {
      const { reached } = wiw.faults.hold({ ...request, when });
      const hasCome = await Promise.race([reached.then(() => true), sleep(LONGEST_WAIT, false)]);

      await kill();
      wiw.faults.clear();

      return hasCome;
    },
  }));
}

/** Locks the table against writes, so that a transaction stops there with the first part of its work done. */
function beforeWriteTo(table: 'closed_lines' | 'imported_shifts', name: string): Moment {
  const waiters = sql`select from pg_locks where relation = ${table}::regclass and not granted`;

  return {
    name,
    isInWorker: true,

    strike: ({ write }, kill) =>
      write(async (tx) => {
        await sql`lock table ${sql.table(table)} in share mode`.execute(tx);

        const hasCome = await waitFor(async () => (await waiters.execute(tx)).rows.length > 0);
        await kill();

        return hasCome;
      }),
  };
}

/** The work is saved, and its answer has most likely not left yet. */
function afterRowIn(table: 'closings' | 'imports', name: string): Moment {
  return {
    name,
    isInWorker: true,

    async strike({ db }, kill) {
      const count = async () => (await db.selectFrom(table).select('id').execute()).length;

      const earlier = await count();
      const hasCome = await waitFor(async () => (await count()) > earlier);
      await kill();

      return hasCome;
    },
  };
}

async function waitFor(isSo: () => Promise<boolean>) {
  for (const deadline = Date.now() + LONGEST_WAIT; Date.now() < deadline; await sleep(3)) {
    if (await isSo()) return true;
  }

  return false;
}
