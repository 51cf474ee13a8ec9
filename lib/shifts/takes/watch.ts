import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { unlessHeld } from '@/db/locks';
import { SECOND } from '@/lib/time/spans';
import type { TakeDesk } from './roster';
import { settleTakes } from './settle';

/** Past the time within which a lost assignment can still land. */
const LONGEST_WATCH = 55 * SECOND;

/** Settles takes until none is left unsettled, or for about a minute. Returns how many it settled. */
export async function watchTakes(desk: TakeDesk): Promise<number> {
  const deadline = Date.now() + LONGEST_WATCH;

  const settled = await unlessHeld(desk.db, 'watching takes', async () => {
    let count = await settleTakes(desk);

    while (Date.now() < deadline && (await hasUnsettled(desk))) {
      await sleep(SECOND);
      count += await settleTakes(desk);
    }

    return count;
  });

  return settled ?? 0;
}

async function hasUnsettled({ db }: TakeDesk): Promise<boolean> {
  const take = await db
    .selectFrom('takes')
    .select('id')
    .where(sql<boolean>`state in ('claimed', 'sent')`)
    .executeTakeFirst();

  return take !== undefined;
}
