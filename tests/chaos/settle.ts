import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE, SECOND } from '@/lib/time/spans';
import { listUndelivered } from '../support/working-day';
import type { ChaosCompany } from './company';

const LONGEST_SETTLING = 3 * MINUTE;

/** Waits for the app to settle the takes and empty the outbox, in its own time. Returns what it has left undone. */
export async function settle(company: ChaosCompany) {
  for (const deadline = Date.now() + LONGEST_SETTLING; ; await sleep(SECOND)) {
    const unsettled = await listUnsettled(company);
    if (unsettled.length === 0 || Date.now() > deadline) return unsettled;
  }
}

async function listUnsettled(company: ChaosCompany) {
  const takes = await company.db
    .selectFrom('takes')
    .select(['id', 'state'])
    .where('state', 'in', ['claimed', 'sent'])
    .execute();

  return [
    ...takes.map(({ id, state }) => `Take ${id} is still ${state}`),
    ...(await listUndelivered(company)).map(
      ({ summary, state, error }) => `"${summary}" is ${state}: ${error}`,
    ),
  ];
}
