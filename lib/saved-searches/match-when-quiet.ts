import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { unlessHeld } from '@/db/locks';
import type { Acting } from '@/lib/acting';
import { SECOND } from '@/lib/time/spans';
import { alertDoctors } from './alert-doctors';

export const QUIET_SECONDS = 3;
const LONGEST_WAIT_SECONDS = 45;

/** The job. It waits for a pause in the changes, so that a publication which arrives in pieces is matched as one. */
export async function matchWhenQuiet(db: Db, getActing: () => Promise<Acting>): Promise<void> {
  // One matcher at a time. It looks again after letting go, for a change whose own job found the lock held.
  while ((await readWorkList(db)) !== 'empty') {
    const hadTurn = await unlessHeld(db, 'match searches', async () => {
      while ((await readWorkList(db)) === 'growing') await sleep(SECOND / 2);
      await alertDoctors(db, await getActing());

      return true;
    });

    if (!hadTurn) return;
  }
}

async function readWorkList(db: Db): Promise<'empty' | 'growing' | 'ready'> {
  const { isReady } = await db
    .selectFrom('offer_changes')
    .select(
      sql<boolean | null>`
        max(noted_at) < clock_timestamp() - make_interval(secs => ${QUIET_SECONDS})
        or min(noted_at) < clock_timestamp() - make_interval(secs => ${LONGEST_WAIT_SECONDS})
      `.as('isReady'),
    )
    .executeTakeFirstOrThrow();

  if (isReady === null) return 'empty';

  return isReady ? 'ready' : 'growing';
}
