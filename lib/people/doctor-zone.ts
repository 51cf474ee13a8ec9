import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { pointOf, zoneAt } from '@/lib/hospitals/place';
import { before, DAY } from '@/lib/time/spans';
import type { Person } from './person';

const RECENT = 90 * DAY;

/** The clock that a doctor's days off are meant by: where they mostly work, or else live, or else the company's. */
export async function findDoctorZone(db: Db, doctor: Person, now: Date): Promise<string> {
  const company = await getCompany(db);

  const usual = await db
    .selectFrom('shifts')
    .innerJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select('hospitals.time_zone')
    .where('doctor_id', '=', doctor.id)
    .where('ends_at', '>', before(now, RECENT))
    .where('cancelled_at', 'is', null)
    .groupBy('hospitals.time_zone')
    .orderBy((eb) => eb.fn.countAll(), 'desc')
    .orderBy('hospitals.time_zone')
    .executeTakeFirst();
  if (usual) return usual.time_zone ?? company.time_zone;

  const home = pointOf(doctor.home_latitude, doctor.home_longitude);

  return home ? zoneAt(home) : company.time_zone;
}
