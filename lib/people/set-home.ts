import type { Tx } from '@/db/transact';
import type { Town } from '@/lib/hospitals/towns';

/** Keeps a home to about a kilometre: enough to measure a commute, too little to find a house. */
export async function setHome(tx: Tx, personId: number, home: Town | null): Promise<void> {
  await tx
    .updateTable('people')
    .set({
      home_name: home?.name ?? null,
      home_latitude: home && Number(home.latitude.toFixed(2)),
      home_longitude: home && Number(home.longitude.toFixed(2)),
    })
    .where('id', '=', personId)
    .execute();
}
