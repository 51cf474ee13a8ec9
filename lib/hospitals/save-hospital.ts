import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isImported, ownsDirectory } from '@/lib/company/mode';
import type { DirectoryRefusal } from '@/lib/company/refusals';
import { decline } from '@/lib/company/refusals';
import { recalculateShiftsIn } from '@/lib/shifts/recalculate';
import type { Hospital } from './hospital';
import { findHospital } from './hospital';
import { pointOf, townOf, zoneAt } from './place';

/** What When I Work holds about one of its sites. */
type Site = Pick<Hospital, 'name' | 'address' | 'description' | 'latitude' | 'longitude' | 'is_active'>;

export interface HospitalForm {
  site?: Site;
  /** Null leaves it to the hospital's position. */
  chosenZone: string | null;
  radius_metres: number | null;
}

/** Adds a hospital, or changes one. An imported hospital's site is left as it is. */
export async function saveHospital(
  tx: Tx,
  { mode, now }: Acting,
  id: number | null,
  form: HospitalForm,
): Promise<Hospital | DirectoryRefusal> {
  if (id === null && !ownsDirectory(mode)) return decline('owned_by_wiw');

  const before = id === null ? undefined : await findHospital(tx, id);
  const ownSite = before && isImported(mode, before) ? undefined : form.site;
  const site = ownSite ?? before;
  if (!site || (id !== null && !before)) return decline('gone');

  const point = pointOf(site.latitude, site.longitude);
  const facts = {
    ...ownSite,
    town: townOf(site.address),
    time_zone: form.chosenZone ?? (point && zoneAt(point)),
    is_zone_chosen: form.chosenZone !== null,
    radius_metres: form.radius_metres,
  };

  const write = before
    ? tx.updateTable('hospitals').set(facts).where('id', '=', before.id).returningAll()
    : tx
        .insertInto('hospitals')
        .values({ ...site, ...facts })
        .returningAll();
  const hospital = await write.executeTakeFirstOrThrow();

  // In another zone, its shifts may fall on other days.
  if (before && before.time_zone !== hospital.time_zone) {
    await recalculateShiftsIn(tx, { now, only: sql`hospital_id = ${hospital.id}` });
  }

  return hospital;
}
