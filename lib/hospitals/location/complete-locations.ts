import { updateMany } from '@/db/bulk';
import type { Db } from '@/db/client';
import { SYSTEM, transact } from '@/db/transact';
import { relocate } from './locate';

/**
 * Gives a state and an approximate position to the hospitals that lack them, as those from an earlier release do. Their
 * zones stay, since a new one would change what doctors were told.
 */
export function completeLocations(db: Db): Promise<void> {
  return transact(db, { actor: SYSTEM, source: 'job' }, async (tx) => {
    const hospitals = await tx
      .selectFrom('hospitals')
      .selectAll()
      .where('address', '<>', '')
      .where((eb) => eb('state', '=', '').or(eb('latitude', 'is', null).and('zip_latitude', 'is', null)))
      .forNoKeyUpdate()
      .skipLocked()
      .execute();

    const completed = await Promise.all(
      hospitals.map(async (hospital) => {
        const { state, zip_latitude, zip_longitude } = await relocate(hospital, hospital);

        return { id: hospital.id, state, zip_latitude, zip_longitude };
      }),
    );

    await updateMany(tx, 'hospitals', completed);
  });
}
