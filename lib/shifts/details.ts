import type { SelectQueryBuilder } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import type { DB } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import { HOSPITAL_ZONE } from '@/lib/hospitals/location/zone-sql';
import { type SpanWords, spanWords } from '@/lib/time/words';
import type { Shift } from './shift';

/** A shift with the names and places that a screen shows beside it. */
export interface ShiftDetails extends Shift {
  hospital: string | null;
  town: string | null;
  address: string | null;
  latitude: number | null;
  longitude: number | null;
  zip_latitude: number | null;
  zip_longitude: number | null;
  about_hospital: string | null;
  position: string | null;
  region: string | null;
  /** The hospital's, or else the company's. */
  zone: string;
}

export type DetailsQuery = SelectQueryBuilder<DB, 'shifts', ShiftDetails>;

export function selectDetails(db: Db): DetailsQuery {
  return db
    .selectFrom('shifts')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .leftJoin('positions', 'positions.id', 'shifts.position_id')
    .leftJoin('regions', 'regions.id', 'shifts.region_id')
    .selectAll('shifts')
    .select([
      'hospitals.name as hospital',
      'hospitals.town',
      'hospitals.address',
      'hospitals.latitude',
      'hospitals.longitude',
      'hospitals.zip_latitude',
      'hospitals.zip_longitude',
      'hospitals.description as about_hospital',
      'positions.name as position',
      'regions.name as region',
      HOSPITAL_ZONE.as('zone'),
    ]);
}

export async function findDetails(db: Db, id: number): Promise<ShiftDetails | undefined> {
  return (await readDetails(db, { id }))[0];
}

const readDetails = prepareRead((db, { id }: Placeholders<{ id: number }>) =>
  selectDetails(db).where('shifts.id', '=', id),
);

/** The same details for shifts in hand, which may be as they were before a change. */
export async function loadDetailer(db: Db, shifts: Shift[]): Promise<(shift: Shift) => ShiftDetails> {
  const anyIdIn = (field: 'hospital_id' | 'position_id' | 'region_id') =>
    anyOf(shifts.flatMap((shift) => shift[field] ?? []));

  const company = await getCompany(db);
  const hospitals = await db
    .selectFrom('hospitals')
    .selectAll()
    .where('id', '=', anyIdIn('hospital_id'))
    .execute();
  const positions = await db
    .selectFrom('positions')
    .selectAll()
    .where('id', '=', anyIdIn('position_id'))
    .execute();
  const regions = await db.selectFrom('regions').selectAll().where('id', '=', anyIdIn('region_id')).execute();

  return (shift) => {
    const hospital = hospitals.find(({ id }) => id === shift.hospital_id);

    return {
      ...shift,
      hospital: hospital?.name ?? null,
      town: hospital?.town ?? null,
      address: hospital?.address ?? null,
      latitude: hospital?.latitude ?? null,
      longitude: hospital?.longitude ?? null,
      zip_latitude: hospital?.zip_latitude ?? null,
      zip_longitude: hospital?.zip_longitude ?? null,
      about_hospital: hospital?.description ?? null,
      position: positions.find(({ id }) => id === shift.position_id)?.name ?? null,
      region: regions.find(({ id }) => id === shift.region_id)?.name ?? null,
      zone: hospital?.time_zone ?? company.time_zone,
    };
  };
}

export function placeWords(shift: Pick<ShiftDetails, 'hospital'>): string {
  return shift.hospital ?? 'Hospital to be confirmed';
}

export function whenWords(shift: Pick<ShiftDetails, 'starts_at' | 'ends_at' | 'zone'>): SpanWords {
  return spanWords(shift, shift.zone);
}

/** "Tue, Mar 9, 8 am to 6 pm at Alder Animal Hospital" */
export function shiftWords(shift: ShiftDetails): string {
  const { day, hours } = whenWords(shift);

  return `${day}, ${hours} at ${placeWords(shift)}`;
}

/** Opens the phone's maps app where it has one. */
export function directionsTo({ address, latitude, longitude }: ShiftDetails): string | undefined {
  const destination = address || (latitude !== null && `${latitude},${longitude}`);
  if (!destination) return undefined;

  return `https://www.google.com/maps/dir/?api=1&destination=${encodeURIComponent(destination)}`;
}

/** @deprecated Use `loadDetailer`. */
export const detailerFor = loadDetailer;
