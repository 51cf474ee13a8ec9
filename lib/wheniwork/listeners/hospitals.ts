import { sql } from 'kysely';
import { anyOf, upsertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { pointOf, townOf, zoneAt } from '@/lib/hospitals/place';
import { recalculateShiftsIn } from '@/lib/shifts/recalculate';
import type { Mirrored } from '../mirror/entity';
import { linkByName } from './link-by-name';
import { type Described, idsOf, type Listener, vanishedOf } from './listener';
import { deactivate, referencesTo } from './references';

export const hospitalListener: Listener<'wiw_sites'> = {
  table: 'wiw_sites',
  fields: ['name', 'description', 'address', 'latitude', 'longitude', 'location_id', 'is_deleted'],

  async apply(tx, changes) {
    const ids = anyOf(idsOf(changes));
    const sites = await tx.selectFrom('wiw_sites').selectAll().where('id', '=', ids).orderBy('id').execute();

    await linkByName(
      tx,
      'hospitals',
      sites.filter((site) => !site.is_deleted).map(({ id, name }) => ({ wiw_id: id, name: name.trim() })),
    );

    await upsertMany(tx, 'hospitals', await describeHospitals(tx, sites), { key: 'wiw_id' });
    await deactivate(tx, 'hospitals', vanishedOf(changes, sites));

    // A hospital that has moved may be in another zone, where its shifts fall on other days.
    const only = sql<boolean>`hospital_id in (select id from hospitals where wiw_id = ${ids})`;
    await recalculateShiftsIn(tx, { now: new Date(), only });
  },
};

export async function describeHospitals(tx: Tx, sites: Mirrored<'wiw_sites'>[]): Promise<Described[]> {
  const corrected = await tx
    .selectFrom('hospitals')
    .select(['wiw_id', 'time_zone'])
    .where('is_zone_chosen', '=', true)
    .execute();
  const chosenZones = new Map(corrected.map((hospital) => [hospital.wiw_id, hospital.time_zone]));

  const region = await referencesTo(
    tx,
    'regions',
    sites.map((site) => site.location_id),
  );

  return sites.map((site) => ({
    ...hospitalOf(site, chosenZones.get(site.id)),
    region_id: region(site.location_id),
  }));
}

function hospitalOf(site: Mirrored<'wiw_sites'>, chosenZone?: string | null): Described {
  const point = pointOf(site.latitude, site.longitude);

  return {
    wiw_id: site.id,
    name: site.name.trim(),
    description: site.description.trim(),
    address: site.address.trim(),
    town: townOf(site.address),
    latitude: point?.latitude ?? null,
    longitude: point?.longitude ?? null,
    time_zone: chosenZone ?? (point && zoneAt(point)),
    is_active: !site.is_deleted,
  };
}
