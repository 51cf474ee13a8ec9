import { updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { lockPending } from './close/lock-pending';
import { loadDetails } from './details';
import { combineTerms } from './request';

/** At the cutover, the pending requests that were imported become Locum's own, on their shifts' present terms. */
export async function adoptRequests(tx: Tx, now: Date): Promise<void> {
  const imported = await loadDetails(
    tx,
    await lockPending(tx, (eb) => eb('wiw_id', 'is not', null).and('adopted_at', 'is', null)),
  );

  await updateMany(
    tx,
    'requests',
    imported.map(({ request, shift, colleagueShift }) => ({
      id: request.id,
      adopted_at: now,
      terms: shift ? combineTerms(shift, colleagueShift) : null,
    })),
  );
}
