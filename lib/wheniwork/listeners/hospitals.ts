import { type SelectQueryBuilder, sql } from 'kysely';
import { anyOf, upsertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { DB } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import type { Hospital } from '@/lib/hospitals/hospital';
import { hasMoved, LOCATION_FIELDS, relocate } from '@/lib/hospitals/location/locate';
import { announceNewAddress } from '@/lib/hospitals/new-address/announce';
import { pointOf } from '@/lib/hospitals/place';
import { announceZoneChange } from '@/lib/hospitals/zone-change/announce';
import { findZoneChange } from '@/lib/hospitals/zone-change/zone-change';
import { pick } from '@/lib/records';
import { recalculateShiftsIn } from '@/lib/shifts/recalculate';
import type { Mirrored } from '../mirror/entity';
import { linkByName } from './link-by-name';
import { type Described, type Listener, listChangedIds, listVanishedIds } from './listener';
import { deactivate, loadReferences } from './references';

export const hospitalListener: Listener<'wiw_sites'> = {
  table: 'wiw_sites',
  fields: ['name', 'description', 'address', 'latitude', 'longitude', 'location_id', 'is_deleted'],

  async apply(tx, changes) {
    const ids = anyOf(listChangedIds(changes));
    const sites = await tx.selectFrom('wiw_sites').selectAll().where('id', '=', ids).orderBy('id').execute();

    await linkByName(
      tx,
      'hospitals',
      sites.filter((site) => !site.is_deleted).map(({ id, name }) => ({ wiw_id: id, name: name.trim() })),
    );

    // Locked, so that an admin's correction cannot come between reading them and writing them back.
    const before = await selectLinked(tx, sites).forNoKeyUpdate().execute();

    await upsertMany(tx, 'hospitals', await describeHospitals(tx, sites), { key: 'wiw_id' });
    await deactivate(tx, 'hospitals', listVanishedIds(changes, sites));

    // A hospital that has moved may be in another zone, where its shifts fall on other days.
    const only = sql<boolean>`hospital_id in (select id from hospitals where wiw_id = ${ids})`;
    await recalculateShiftsIn(tx, { now: new Date(), only });
    await announceMoves(tx, before, await selectLinked(tx, sites).execute());
  },
};

export async function describeHospitals(tx: Tx, sites: Mirrored<'wiw_sites'>[]): Promise<Described[]> {
  const onFile = await selectLinked(tx, sites).execute();
  const stored = new Map(onFile.map((hospital) => [hospital.wiw_id, hospital]));

  const region = await loadReferences(
    tx,
    'regions',
    sites.map((site) => site.location_id),
  );

  return Promise.all(
    sites.map(async (site) => ({
      ...(await describeSite(site, stored.get(site.id))),
      region_id: region(site.location_id),
      is_region_chosen: false,
    })),
  );
}

async function describeSite(site: Mirrored<'wiw_sites'>, before?: Hospital): Promise<Described> {
  const point = pointOf(site.latitude, site.longitude);
  const whereabouts = {
    address: site.address.trim(),
    latitude: point?.latitude ?? null,
    longitude: point?.longitude ?? null,
  };

  // One that stays where it is keeps what it has, so that neither an upgrade nor a new name changes its zone.
  const location =
    before && !hasMoved(whereabouts, before)
      ? pick(before, LOCATION_FIELDS)
      : await relocate(whereabouts, before);

  return {
    wiw_id: site.id,
    name: site.name.trim(),
    description: site.description.trim(),
    ...whereabouts,
    ...location,
    time_zone: before?.is_zone_chosen ? before.time_zone : location.time_zone,
    is_active: !site.is_deleted,
  };
}

/** The shifts keep their instants, which are When I Work's. */
async function announceMoves(tx: Tx, before: Hospital[], after: Hospital[]): Promise<void> {
  if (before.length === 0) return;

  const { time_zone } = await getCompany(tx);
  const current = new Map(after.map((hospital) => [hospital.id, hospital]));
  const now = new Date();

  for (const was of before) {
    const hospital = current.get(was.id) ?? was;
    await announceNewAddress(tx, was, hospital, now);

    const change = findZoneChange(was, hospital, time_zone);
    if (change) await announceZoneChange(tx, change, { now, tellsOffice: true });
  }
}

function selectLinked(tx: Tx, sites: { id: number }[]): SelectQueryBuilder<DB, 'hospitals', Hospital> {
  return tx
    .selectFrom('hospitals')
    .selectAll()
    .where('wiw_id', '=', anyOf(sites.map((site) => site.id)))
    .orderBy('id');
}
