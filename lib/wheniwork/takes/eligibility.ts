// When I Work also bars doctors by tags and scheduling rules, which only its list of eligible users shows.
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import { log } from '@/lib/log';
import { changeRefused } from '@/lib/shifts/takes/roster-refusals';
import { SECOND } from '@/lib/time/spans';
import { listEligibleUsers } from '../api/eligible';
import { isFailure, WiwError } from '../api/errors';
import type { Connection } from '../connection';
import type { Scan } from '../scans/scan';

/** How much longer than its live check a take waits for the list. */
const GRACE = SECOND;

const MOST_RECHECKED = 5;

/** Asks at once, and returns the function that waits for the answer. With no answer, the take goes on. */
export function askIfBarred({ client }: Connection, shiftId: number, userId: number): () => Promise<boolean> {
  const answer = listEligibleUsers(client('urgent'), shiftId).then(
    (eligible) => !eligible.includes(userId),
    (error) => {
      log[isFailure(error, 'forbidden', 'not_found', 'throttled') ? 'debug' : 'warn'](
        { error },
        'A take goes on without the list of eligible users',
      );
      return false;
    },
  );

  return () => Promise.race([answer, sleep(GRACE, false, { ref: false })]);
}

/** A doctor may gain the tag, or lose the shift that was in the way. A few shifts a scan, so that each has its turn. */
export async function recheckRefusals(scan: Scan): Promise<void> {
  const refused = await scan.db
    .selectFrom('shifts')
    .select(['id', 'wiw_id', 'refused_to'])
    .where(sql<boolean>`refused_to <> '{}' and status = 'open' and wiw_id is not null`)
    .where('starts_at', '>', new Date())
    .orderBy(sql`random()`)
    .limit(MOST_RECHECKED)
    .execute();

  for (const { id, wiw_id, refused_to } of refused) {
    const eligible = await listEligibleUsers(scan.api, wiw_id ?? 0).catch((error): number[] => {
      if (error instanceof WiwError) return [];
      throw error;
    });

    const cleared = await scan.db
      .selectFrom('people')
      .select('id')
      .where('id', '=', anyOf(refused_to))
      .where('wiw_id', '=', anyOf(eligible))
      .execute();
    if (cleared.length === 0) continue;

    await scan.write((tx) =>
      changeRefused(tx, id, (ids) => ids.filter((one) => !cleared.some((doctor) => doctor.id === one))),
    );
  }
}
