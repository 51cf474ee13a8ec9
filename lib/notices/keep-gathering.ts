import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { log } from '@/lib/log';
import { after } from '@/lib/time/spans';
import type { NoticeKind } from './notice';
import { GATHER_FOR } from './notify';

export const RENEW_EVERY = GATHER_FOR / 4;

interface Gathering {
  personId: number;
  kinds: NoticeKind[];
}

/**
 * Keeps a person's notices of these kinds waiting for as long as `work` runs, so that they go as one message on each
 * channel. The wait is only ever renewed, so nothing stays behind if the process dies.
 */
export async function keepGathering<T>(db: Db, gathering: Gathering, work: () => Promise<T>): Promise<T> {
  const renew = (): Promise<void> =>
    postpone(db, gathering).catch((error) => log.warn({ error }, 'Notices could not be kept waiting'));

  await renew();
  const timer = setInterval(renew, RENEW_EVERY);

  try {
    return await work();
  } finally {
    clearInterval(timer);
    await renew();
  }
}

async function postpone(db: Db, { personId, kinds }: Gathering): Promise<void> {
  const dueAt = after(new Date(), GATHER_FOR);

  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('outbox')
      .set({ due_at: dueAt })
      .where('person_id', '=', personId)
      .where('kind', 'in', kinds)
      .where('state', '=', 'waiting')
      .where('due_at', '<', dueAt)
      .execute(),
  );
}
