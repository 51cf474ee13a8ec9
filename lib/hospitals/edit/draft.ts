import type { Tx } from '@/db/transact';
import { listNamed } from '@/lib/company/choices';
import { getCompany } from '@/lib/company/company';
import { isImported, type Mode, ownsDirectory } from '@/lib/company/mode';
import { type DirectoryRefusal, decline } from '@/lib/company/refusals';
import { pick } from '@/lib/records';
import type { Hospital } from '../hospital';
import { type Location, locate, relocate } from '../location/locate';
import { findZoneChange, type ZoneChange } from '../zone-change/zone-change';

/** What When I Work holds about one of its sites. */
export const SITE_FIELDS = ['name', 'address', 'description', 'latitude', 'longitude', 'is_active'] as const;

export type Site = Pick<Hospital, (typeof SITE_FIELDS)[number]>;

/** In characters. */
export const LONGEST_IN_SITE = { name: 100, address: 300, description: 2000, coordinates: 2000 };

/** What is left out stays as it is. */
export interface HospitalForm {
  site?: Site;
  /** Null leaves it to the hospital's position or address. */
  chosenZone: string | null;
  radius_metres: number | null;
  phone?: string;
  /** Empty leaves it to the address. */
  state?: string;
  needs_dea?: boolean;
  /** An imported hospital's is left as it is. */
  region_id?: number | null;
}

/** A hospital as a form would leave it. */
export interface Draft {
  before?: Hospital;
  facts: Site &
    Location &
    Pick<
      Hospital,
      'is_zone_chosen' | 'radius_metres' | 'phone' | 'needs_dea' | 'region_id' | 'is_region_chosen'
    >;
  zoneChange?: ZoneChange;
}

/** Locks the hospital, and writes nothing. An imported hospital's site is left as it is. */
export async function draftHospital(
  tx: Tx,
  mode: Mode,
  id: number | null,
  form: HospitalForm,
): Promise<Draft | DirectoryRefusal> {
  if (id === null && !ownsDirectory(mode)) return decline('owned_by_wiw');

  const before = id === null ? undefined : await lockHospital(tx, id);
  const site = form.site ?? before;
  if (!site || (id !== null && !before)) return decline('gone');

  const theirs = before && isImported(mode, before) && { site: before, region_id: before.region_id };
  const own = { ...form, site, ...theirs };

  const newRegionId = own.region_id !== before?.region_id && own.region_id;
  if (newRegionId && !(await isUsableRegion(tx, newRegionId))) return decline('unusable_region');

  return composeDraft(before, own, (await getCompany(tx)).time_zone);
}

/** The same for a hospital that has been read already. It asks the database nothing. */
export async function composeDraft(
  before: Hospital | undefined,
  form: HospitalForm & { site: Site },
  companyZone: string,
): Promise<Draft> {
  const { site } = form;
  const location = form.state === '' ? await locate(site) : await relocate(site, before);

  // The form sends the state on file back, which is no reason to keep it at a new address.
  const correctedState = form.state !== before?.state && form.state;

  const facts = {
    ...pick(site, SITE_FIELDS),
    ...location,
    state: correctedState || location.state,
    time_zone: form.chosenZone ?? location.time_zone,
    is_zone_chosen: form.chosenZone !== null,
    radius_metres: form.radius_metres,
    phone: form.phone ?? before?.phone ?? '',
    needs_dea: form.needs_dea ?? before?.needs_dea ?? false,
    ...chooseRegion(before, form.region_id),
  };

  return { before, facts, zoneChange: before && findZoneChange(before, facts, companyZone) };
}

/** The form sends the region on file back, which is no choice. */
function chooseRegion(
  before: Hospital | undefined,
  id = before?.region_id ?? null,
): Pick<Hospital, 'region_id' | 'is_region_chosen'> {
  return {
    region_id: id,
    is_region_chosen: id === before?.region_id ? before.is_region_chosen : id !== null,
  };
}

async function isUsableRegion(tx: Tx, id: number): Promise<boolean> {
  return (await listNamed(tx, 'regions', (eb) => eb.and({ id, is_active: true }))).length > 0;
}

function lockHospital(tx: Tx, id: number): Promise<Hospital | undefined> {
  return tx.selectFrom('hospitals').selectAll().where('id', '=', id).forNoKeyUpdate().executeTakeFirst();
}
