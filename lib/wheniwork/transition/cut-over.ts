import { sql } from 'kysely';
import type { Origin, Tx } from '@/db/transact';
import { transact } from '@/db/transact';
import { getMode, setMode } from '@/lib/company/mode';
import { adoptRequests } from '@/lib/doctor-requests/adopt';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { PlainError, reasonOf } from '@/lib/plain-error';
import { WHEN_I_WORK } from '../actor';
import type { Connection } from '../connection';
import { catchUpRequests } from '../listeners/catch-up-requests';
import { lockMirror } from '../mirror/ingest';
import { wiwCourier } from '../push/courier';
import { scanWhenFree } from '../scans/scan-when-free';
import { NOTHING_IN_FLIGHT, unmetWords } from './readiness';

interface Options {
  origin: Origin;
  /** It goes ahead whatever fails, as when the account has already been closed. */
  isForced: boolean;
  say?(line: string): void;
}

/** Sends what is waiting, reads When I Work for the last time, and makes Locum the system of record. */
export async function cutOver(wiw: Connection, { origin, isForced, say }: Options): Promise<void> {
  const { db } = wiw;

  const drain = async (): Promise<unknown> =>
    (await getMode(db, 'mirror')) === 'coexist' &&
    deliverOutbox(db, { push: wiwCourier(wiw) }, isForced ? 0 : 10);

  try {
    say?.('Sending the changes that are waiting');
    await drain();

    say?.('Reading When I Work for the last time');
    const scans = [await scanWhenFree(wiw, 'shifts'), await scanWhenFree(wiw, 'entities')];
    await drain();

    if (scans.some(({ state }) => state === 'held'))
      throw new PlainError('The last scan found suspiciously many records missing.');
  } catch (error) {
    if (!isForced) throw error;
    say?.(`Going on all the same: ${reasonOf(error)}`);

    await catchUpRequests((work) => transact(db, { actor: WHEN_I_WORK, source: 'scan' }, work));
  }

  await transact(db, origin, async (tx) => {
    await lockMirror(tx);

    const conditions = await Promise.all(
      NOTHING_IN_FLIGHT.map((test) => test({ db: tx, scans: [], now: new Date() })),
    );
    const unmet = unmetWords(conditions);
    if (unmet && !isForced) throw new PlainError(unmet);

    await adoptRequests(tx, new Date());

    // A mode that was never chosen is written down first, so that the trail shows what was left.
    await setMode(tx, await getMode(tx, 'mirror'));
    await setMode(tx, 'standalone');
    await dropWhatNeedsWiw(tx);
  });
}

/** Nothing could lift a refusal any more, and an admin who can sign in need not follow an address over there. */
async function dropWhatNeedsWiw(tx: Tx): Promise<void> {
  await tx
    .updateTable('people')
    .set({ new_email: null })
    .where('new_email', 'is not', null)
    .where('email', 'is not', null)
    .execute();
  await tx.updateTable('shifts').set({ refused_to: [] }).where(sql<boolean>`refused_to <> '{}'`).execute();
}
