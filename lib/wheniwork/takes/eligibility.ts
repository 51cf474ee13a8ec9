// When I Work also bars doctors by tags and scheduling rules, which only its list of eligible users shows.
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import { log } from '@/lib/log';
import { isTakeableAt } from '@/lib/shifts/cover/cover';
import type { Shift } from '@/lib/shifts/shift';
import { changeRefused } from '@/lib/shifts/takes/follow-up-refusal';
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
    .where(sql<boolean>`refused_to <> '{}'`)
    .where('status', '=', sql.lit('open'))
    .where('wiw_id', 'is not', null)
    .where(isTakeableAt(new Date()))
    .orderBy((eb) => eb.fn('random'))
    .limit(MOST_RECHECKED)
    .execute();

  for (const shift of refused) {
    const cleared = await listCleared(scan, shift);

    if (cleared.length > 0)
      await scan.write((tx) =>
        changeRefused(tx, shift.id, (ids) => ids.filter((one) => !cleared.includes(one))),
      );
  }
}

/** With no list to ask, a doctor may try again after a day. */
async function listCleared(
  { api, db }: Scan,
  shift: Pick<Shift, 'id' | 'wiw_id' | 'refused_to'>,
): Promise<number[]> {
  const eligible = await listEligibleUsers(api, shift.wiw_id ?? 0).catch((error) => {
    if (!(error instanceof WiwError)) throw error;
  });

  const recentTakers = db
    .selectFrom('takes')
    .select('doctor_id')
    .where('shift_id', '=', shift.id)
    .where('created_at', '>', sql<Date>`now() - interval '1 day'`);

  const doctors = await db
    .selectFrom('people')
    .select('id')
    .where('id', '=', anyOf(shift.refused_to))
    .where((eb) => (eligible ? eb('wiw_id', '=', anyOf(eligible)) : eb('id', 'not in', recentTakers)))
    .execute();

  return doctors.map(({ id }) => id);
}
