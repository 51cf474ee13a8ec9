import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import { unlessHeld } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { transact } from '@/db/transact';
import type { Cutovers } from '@/db/types';
import { getMode } from '@/lib/company/mode';
import { requestJob } from '@/lib/jobs/request';
import { actorOf, getPerson } from '@/lib/people/person';
import { reasonOf } from '@/lib/plain-error';
import type { Connection } from '../connection';
import { cutOver } from './cut-over';

export type Cutover = Selectable<Cutovers>;

/** Asks a job to cut over. Asking again while one is under way changes nothing. */
export async function requestCutover(tx: Tx, personId: number, isForced: boolean): Promise<void> {
  await tx
    .insertInto('cutovers')
    .values({ person_id: personId, is_forced: isForced })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await requestJob(tx, 'cut-over');
}

export function findLastCutover(db: Db): Promise<Cutover | undefined> {
  return db.selectFrom('cutovers').selectAll().orderBy('id', 'desc').limit(1).executeTakeFirst();
}

/** Carries out the cutover that is waiting, if there is one. After a crash it begins again. */
export async function carryOutCutover(wiw: Connection): Promise<void> {
  const { db } = wiw;
  if ((await findLastCutover(db))?.finished_at !== null) return;

  await unlessHeld(db, 'cutting over', async () => {
    const cutover = await findLastCutover(db);
    if (cutover?.finished_at !== null) return;

    const actor = actorOf(await getPerson(db, cutover.person_id));
    const origin = { actor, source: 'job', request: { id: `cutover-${cutover.id}` } } as const;

    const isDone = (await getMode(db, 'mirror')) === 'standalone';
    const error = isDone
      ? null
      : await cutOver(wiw, { origin, isForced: cutover.is_forced }).then(() => null, reasonOf);

    await transact(db, origin, (tx) =>
      tx
        .updateTable('cutovers')
        .set({ finished_at: new Date(), error })
        .where('id', '=', cutover.id)
        .execute(),
    );
  });
}
