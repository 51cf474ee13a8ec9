import type { Db } from '@/db/client';
import { HOSPITAL_ZONE } from '@/lib/hospitals/location/zone-sql';
import { before, DAY } from '@/lib/time/spans';

const MOST = 5000;

/** A running time entry. */
export interface OnTheClock {
  id: number;
  doctor_id: number;
  doctor: string;
  phone: string;
  hospital_id: number | null;
  hospital: string | null;
  address: string | null;
  zone: string;
  starts_at: Date;
  /** Null for time with no shift. */
  shift_ends_at: Date | null;
}

/** By name. A clock-out that was plainly forgotten is left out, since the timesheet shows it. */
export function listOnTheClock(db: Db, now: Date): Promise<OnTheClock[]> {
  return db
    .selectFrom('time_entries as entry')
    .innerJoin('people', 'people.id', 'entry.doctor_id')
    .leftJoin('shifts', 'shifts.id', 'entry.shift_id')
    .leftJoin('hospitals', (join) =>
      join.on((eb) => eb('hospitals.id', '=', eb.fn.coalesce('shifts.hospital_id', 'entry.hospital_id'))),
    )
    .select(['entry.id', 'entry.doctor_id', 'entry.starts_at', 'shifts.ends_at as shift_ends_at'])
    .select(['people.name as doctor', 'people.phone'])
    .select(['hospitals.id as hospital_id', 'hospitals.name as hospital', 'hospitals.address'])
    .select(HOSPITAL_ZONE.as('zone'))
    .where('entry.ends_at', 'is', null)
    .where('entry.deleted_at', 'is', null)
    .where('entry.missed_at', 'is', null)
    .where('entry.starts_at', '>', before(now, 8 * DAY))
    .orderBy('people.name')
    .orderBy('entry.id')
    .limit(MOST)
    .execute();
}
