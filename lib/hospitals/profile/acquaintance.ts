import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import { wasWorked } from '@/lib/staffing/workload';
import { PROFILE_FIELDS, type Profile } from './profile';

/** A hospital's profile, and how well one doctor knows the place. */
export interface Acquaintance extends Profile {
  times_worked: number;
}

/** By the hospital's id, in one query that reads the doctor's own shifts once. */
export async function loadAcquaintances(
  db: Db,
  doctorId: number,
  hospitalIds: number[],
  now: Date,
): Promise<Map<number | null, Acquaintance>> {
  if (hospitalIds.length === 0) return new Map();

  const rows = await readAcquaintances(db, { doctorId, hospitalIds: [...new Set(hospitalIds)], now });

  return new Map(rows.map((row) => [row.id, row]));
}

const readAcquaintances = prepareRead(
  (
    db,
    { doctorId, hospitalIds, now }: Placeholders<{ doctorId: number; hospitalIds: number[]; now: Date }>,
  ) => {
    const worked = db
      .selectFrom('shifts')
      .select((eb) => ['hospital_id', eb.fn.countAll<number>().as('count')])
      .where('doctor_id', '=', doctorId)
      .where(wasWorked(now))
      .groupBy('hospital_id');

    return db
      .selectFrom('hospitals')
      .leftJoin(worked.as('worked'), 'worked.hospital_id', 'hospitals.id')
      .select((eb) => ['id', ...PROFILE_FIELDS, eb.fn.coalesce('worked.count', eb.lit(0)).as('times_worked')])
      .where('id', '=', anyOf(hospitalIds));
  },
);
