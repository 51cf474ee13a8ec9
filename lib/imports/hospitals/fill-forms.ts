// What an admin would type into a hospital's two forms, to make it say what a row says.
import type { HospitalForm, Site } from '@/lib/hospitals/edit/draft';
import { locate } from '@/lib/hospitals/location/locate';
import { PROFILE_FIELDS, type Profile } from '@/lib/hospitals/profile/profile';
import { zoneWords } from '@/lib/hospitals/zone-change/words';
import { pick } from '@/lib/records';
import type { NamedList } from '../names/named-list';
import type { Facts } from './compare';
import type { Entry } from './match/match-hospitals';
import { isPartOf } from './match/places';
import { isStatedZone } from './read/zones';

export const BLANK: Facts = {
  address: '',
  state: '',
  region_id: null,
  description: '',
  latitude: null,
  longitude: null,
  time_zone: null,
  needs_dea: false,
  is_active: true,
  phone: '',
  contact: '',
  parking: '',
  ask_for: '',
  species: '',
  software: '',
  appointment_minutes: null,
};

export type FilledForm = HospitalForm & { site: Site; region_id: number | null };

/** A hospital keeps its name as Locum spells it, and its address unless the row's says more or something else. */
export function fillSite({ stated, place, hospital }: Entry): Site {
  const before = hospital ?? BLANK;
  const keepsAddress =
    hospital && (isPartOf(place, hospital.place) || (hospital.place.street && !place.street));

  return {
    name: hospital?.name ?? stated.name,
    address: keepsAddress ? before.address : (stated.address ?? ''),
    description: keepIfSame(before.description, stated.description),
    ...pick(stated.coordinates ?? before, ['latitude', 'longitude']),
    is_active: stated.is_active ?? before.is_active,
  };
}

export async function fillForm(entry: Entry, site: Site, region_id: number | null): Promise<FilledForm> {
  const { stated, hospital } = entry;

  return {
    site,
    region_id,
    chosenZone: await chooseZone(entry, site),
    radius_metres: hospital?.radius_metres ?? null,
    phone: stated.phone,
    state: stated.state,
    needs_dea: stated.needs_dea,
  };
}

export function findRegion({ row, stated, hospital }: Entry, regions: NamedList): number | null {
  const kept = hospital?.region_id ?? null;

  return (stated.region ? regions.find(row, 'region', stated.region, kept ? [kept] : []) : undefined) ?? kept;
}

export function fillProfile({ stated, hospital }: Entry): Profile {
  const before = pick(hospital ?? BLANK, PROFILE_FIELDS);
  const given = pick(
    stated,
    PROFILE_FIELDS.filter((field) => stated[field] !== undefined),
  );

  return { ...before, ...given, parking: keepIfSame(before.parking, stated.parking) };
}

/** A zone that follows from the address anyway is left to go on following it. */
async function chooseZone({ row, stated, hospital }: Entry, site: Site): Promise<string | null> {
  const chosen = hospital?.is_zone_chosen ? hospital.time_zone : null;
  if (!stated.time_zone || isStatedZone(stated.time_zone, chosen)) return chosen;

  const { time_zone: located } = await locate(site);
  if (isStatedZone(stated.time_zone, located)) return null;

  const { zone } = stated.time_zone;
  if (located) row.warn(`The row says ${zoneWords(zone)}, but the address is on ${zoneWords(located)}.`);

  return zone;
}

/** A browser ends a form's lines in another way than a spreadsheet does. */
function keepIfSame(before: string, stated = before): string {
  const squeeze = (text: string): string => text.replace(/\s+/g, ' ');

  return squeeze(stated) === squeeze(before) ? before : stated;
}
