import { jsonArrayFrom } from 'kysely/helpers/postgres';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import type { Validity } from '@/lib/credentials/credential';
import { type Point, positionOf } from '@/lib/hospitals/place';
import { groupBy } from '@/lib/records';
import type { Shift } from '../shift';

/** What the rules on credentials need to know of one doctor and one shift. */
export interface Licensing {
  credentials: Validity[];
  /** The company bars doctors who have no license on file. */
  isLicenseRequired: boolean;
  /** The shift asks for it, or its hospital does. */
  needsDea: boolean;
  /** The hospital's. Empty if it has none, or the shift has no hospital. */
  state: string;
  zone: string;
  /** The hospital's name and position are for other rules, which this spares a query. */
  hospital: string | null;
  position: Point | null;
}

/** One query, however many doctors and shifts. */
export async function loadLicensing(
  db: Db,
  doctorIds: number[],
  shifts: Shift[],
): Promise<(doctorId: number, shift: Shift) => Licensing> {
  const hospitalIds = [...new Set(shifts.map((shift) => shift.hospital_id))].filter((id) => id !== null);

  const [company] = await readLicensing(db, { doctorIds, hospitalIds });
  if (!company) throw new Error('The table company has lost its row');

  const credentials = groupBy(company.credentials, (credential) => credential.doctor_id);
  const hospitals = new Map(company.hospitals.map((hospital) => [hospital.id, hospital]));

  return (doctorId, shift) => {
    const hospital = hospitals.get(shift.hospital_id ?? 0);

    return {
      credentials: credentials.get(doctorId) ?? [],
      isLicenseRequired: company.requires_license,
      needsDea: shift.needs_dea || Boolean(hospital?.needs_dea),
      state: hospital?.state ?? '',
      zone: hospital?.time_zone ?? company.time_zone,
      hospital: hospital?.name ?? null,
      position: hospital ? positionOf(hospital) : null,
    };
  };
}

const readLicensing = prepareRead(
  (db, { doctorIds, hospitalIds }: Placeholders<{ doctorIds: number[]; hospitalIds: number[] }>) =>
    db
      .selectFrom('company')
      .select((eb) => [
        'requires_license',
        'time_zone',
        jsonArrayFrom(
          eb
            .selectFrom('credentials')
            .select(['doctor_id', 'kind', 'state', 'valid_from', 'valid_through'])
            .where('doctor_id', '=', anyOf(doctorIds)),
        ).as('credentials'),
        jsonArrayFrom(
          eb
            .selectFrom('hospitals')
            .select(['hospitals.id', 'state', 'needs_dea', 'hospitals.time_zone', 'hospitals.name'])
            .select(['latitude', 'longitude', 'zip_latitude', 'zip_longitude'])
            .where('hospitals.id', '=', anyOf(hospitalIds)),
        ).as('hospitals'),
      ]),
);
