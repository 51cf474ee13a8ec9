import { setTimeout as sleep } from 'node:timers/promises';
import { unlessHeld } from '@/db/locks';
import { SECOND } from '@/lib/time/spans';
import type { TakeContext } from './roster';
import { settleTakes } from './settle';
import { IS_UNDER_WAY } from './under-way';

/** Past the time within which a lost assignment can still land. */
const LONGEST_WATCH = 55 * SECOND;

/** Settles takes until none is left unsettled, or for about a minute. Returns how many it settled. */
export async function watchTakes(context: TakeContext): Promise<number> {
  const deadline = Date.now() + LONGEST_WATCH;

  const settled = await unlessHeld(context.db, 'watching takes', async () => {
    let count = await settleTakes(context);

    while (Date.now() < deadline && (await hasUnsettled(context))) {
      await sleep(SECOND);
      count += await settleTakes(context);
    }

    return count;
  });

  return settled ?? 0;
}

async function hasUnsettled({ db }: TakeContext): Promise<boolean> {
  const take = await db.selectFrom('takes').select('id').where(IS_UNDER_WAY).executeTakeFirst();

  return take !== undefined;
}
