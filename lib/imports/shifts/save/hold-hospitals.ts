import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Refusal } from '@/lib/refusal';
import type { Lookups } from '../read/lookups';

/**
 * Whoever closes a hospital or changes its zone cannot see drafts that are still being saved. So this refuses if they
 * have done so meanwhile, and otherwise has them wait. As on their form, hospitals are locked before doctors and shifts.
 */
export async function holdHospitals(
  tx: Tx,
  { hospitals }: Lookups,
  ids: (number | null)[],
): Promise<Refusal<'stale'> | undefined> {
  const held = await tx
    .selectFrom('hospitals')
    .select(['id', 'name', 'time_zone', 'is_active'])
    .where('id', '=', anyOf([...new Set(ids)].filter((id) => id !== null)))
    .orderBy('id')
    .forShare()
    .execute();

  const changed = held.find(({ id, time_zone, is_active }) => {
    const planned = hospitals.get(id);

    return time_zone !== planned?.time_zone || is_active !== planned.is_active;
  });

  return (
    changed && {
      refused: 'stale',
      message: `${changed.name} has just changed, so nothing was saved. Look again.`,
    }
  );
}
