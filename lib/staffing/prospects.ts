import type { Db } from '@/db/client';
import { hasWords } from '@/db/conditions';
import { SEARCHED_TEXT } from '@/lib/directory/matches';
import { findHospital } from '@/lib/hospitals/hospital';
import { milesBetween, pointOf, positionOf } from '@/lib/hospitals/place';
import type { Shift } from '@/lib/shifts/shift';
import { lengthOf, MINUTE } from '@/lib/time/spans';
import { compareProspects, type Prospect } from './rank';
import { countTimesWorked, sumWeekMinutes } from './workload';

/** The active doctors but the shift's own, the best placed first, whether or not they may work it. */
export async function listProspects(db: Db, shift: Shift, now: Date, search = ''): Promise<Prospect[]> {
  const doctors = await db
    .selectFrom('people')
    .select(['id', 'name', 'home_latitude', 'home_longitude'])
    .where('is_doctor', '=', true)
    .where('is_active', '=', true)
    .where('id', '<>', shift.doctor_id ?? 0)
    .where(hasWords(SEARCHED_TEXT.people, search))
    .execute();

  const [hospital, weekMinutes, timesWorked] = await Promise.all([
    findHospital(db, shift.hospital_id ?? 0),
    sumWeekMinutes(db, shift),
    countTimesWorked(db, shift.hospital_id, now),
  ]);
  const site = hospital && positionOf(hospital);

  const prospects = doctors.map(({ id, name, home_latitude, home_longitude }) => {
    const home = pointOf(home_latitude, home_longitude);

    return {
      id,
      name,
      miles: home && site ? Math.round(milesBetween(home, site)) : null,
      weekMinutes: weekMinutes.get(id) ?? 0,
      timesWorked: timesWorked.get(id) ?? 0,
    };
  });

  return prospects.sort(compareProspects(lengthOf(shift) / MINUTE));
}
