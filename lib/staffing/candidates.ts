import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import { pushesChanges } from '@/lib/company/mode';
import { findHospital } from '@/lib/hospitals/hospital';
import { milesBetween, pointOf, positionOf } from '@/lib/hospitals/place';
import { listReached } from '@/lib/notices/notify';
import type { Person } from '@/lib/people/person';
import { loadObjections } from '@/lib/shifts/desk/objections';
import { isEligible } from '@/lib/shifts/eligibility';
import type { Shift } from '@/lib/shifts/shift';
import { lengthOf, MINUTE } from '@/lib/time/spans';
import { compareCandidates, type Ranked } from './rank';
import { countTimesWorked, sumWeekMinutes } from './workload';

const MOST_DOCTORS = 10_000;

/** An active doctor, as they stand to one shift. */
export interface Candidate extends Ranked, Pick<Person, 'email' | 'phone'> {
  /** They could take it themself. The office may assign some who could not. */
  canTake: boolean;
  /** A notice that asks for cover would get to them. */
  isReached: boolean;
}

export interface Sending {
  /** False with no mail server, when notices only wait. */
  canSend?: boolean;
}

/** Every active doctor but the shift's own, the best first. The queries are the same few, however many there are. */
export async function listCandidates(
  db: Db,
  { mode, now }: Acting,
  shift: Shift,
  { canSend = true }: Sending = {},
): Promise<Candidate[]> {
  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('is_doctor', '=', true)
    .where('is_active', '=', true)
    .where('id', '<>', shift.doctor_id ?? 0)
    .limit(MOST_DOCTORS)
    .execute();

  const hospital = await findHospital(db, shift.hospital_id ?? 0);
  const site = hospital && positionOf(hospital);

  const objectTo = await loadObjections(
    db,
    doctors.map(({ id }) => ({ ...shift, doctor_id: id })),
  );
  const weekMinutes = await sumWeekMinutes(db, shift);
  const timesWorked = await countTimesWorked(db, shift.hospital_id, now);
  const reached = await listReached(db, doctors, 'cover-asked');

  const candidates = doctors.map((doctor): Candidate => {
    const { id, name, email, phone } = doctor;
    const objections = objectTo({ ...shift, doctor_id: id });
    const home = pointOf(doctor.home_latitude, doctor.home_longitude);

    const isUnknown = pushesChanges(mode) && doctor.wiw_id === null;
    const bar = isUnknown ? `When I Work does not know ${name}.` : objections.bar;
    const isOnTheirList = isEligible(doctor, shift);

    return {
      ...{ id, name, email, phone },
      miles: home && site ? Math.round(milesBetween(home, site)) : null,
      weekMinutes: weekMinutes.get(id) ?? 0,
      timesWorked: timesWorked.get(id) ?? 0,
      bar,
      warnings: objections.warnings,
      isEligible: isOnTheirList,
      canTake: !bar && isOnTheirList,
      isReached: canSend && reached.has(id),
    };
  });

  return candidates.sort(compareCandidates(lengthOf(shift) / MINUTE));
}

/** Free and eligible, with nothing to think twice about. These are who "all who fit" asks. */
export function isFit({ canTake, warnings }: Candidate): boolean {
  return canTake && warnings.length === 0;
}
