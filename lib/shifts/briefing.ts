import type { Db } from '@/db/client';
import { milesBetween, pointOf, positionOf } from '@/lib/hospitals/place';
import { type Acquaintance, loadAcquaintances } from '@/lib/hospitals/profile/acquaintance';
import { describeProfile, type ProfileWords } from '@/lib/hospitals/profile/words';
import type { Person } from '@/lib/people/person';
import type { SpanWords } from '@/lib/time/words';
import { countOf } from '@/lib/words';
import { directionsTo, placeWords, type ShiftDetails, whenWords } from './details';

/**
 * What a shift's page tells a doctor, in finished words. Lists carry it, so that the phone can draw that page by itself,
 * at once or with no signal. The phone keeps it, maybe across a new release, so what is added later must be optional.
 */
export interface Briefing {
  id: number;
  hospital: string;
  town: string;
  when: SpanWords;
  breakMinutes: number;
  position: string | null;
  /** Only while it is open. */
  openings?: number;
  address?: string;
  directions?: string;
  notes?: string;
  aboutHospital?: string;
  /** "12 miles from home, in a straight line" */
  distance?: string;
  /** "You have worked here 4 times" */
  timesWorked?: string;
  profile?: ProfileWords;
}

/** `hidesNotes` is for a shift that is neither the doctor's nor on offer to them. */
export type Briefer = (shift: ShiftDetails, options?: { hidesNotes?: boolean }) => Briefing;

/** Loads what is needed to brief this doctor on any of these shifts. */
export async function loadBriefer(
  db: Db,
  doctor: Person,
  shifts: ShiftDetails[],
  now: Date,
): Promise<Briefer> {
  const hospitalIds = shifts.flatMap((shift) => shift.hospital_id ?? []);
  const hospitals = await loadAcquaintances(db, doctor.id, hospitalIds, now);

  return (shift, { hidesNotes } = {}) => ({
    id: shift.id,
    hospital: placeWords(shift),
    town: shift.town || shift.region || '',
    when: whenWords(shift),
    breakMinutes: shift.break_minutes,
    position: shift.position,
    openings: shift.status === 'open' ? shift.places : undefined,
    address: shift.address || undefined,
    directions: directionsTo(shift),
    notes: (!hidesNotes && shift.notes) || undefined,
    aboutHospital: (!hidesNotes && shift.about_hospital) || undefined,
    distance: describeDistance(doctor, shift),
    ...describeAcquaintance(hospitals.get(shift.hospital_id), hidesNotes),
  });
}

function describeDistance(doctor: Person, shift: ShiftDetails): string | undefined {
  const home = pointOf(doctor.home_latitude, doctor.home_longitude);
  const hospital = positionOf(shift);
  if (!home || !hospital) return undefined;

  const miles = Math.round(milesBetween(home, hospital));

  return `${miles === 0 ? 'Under a mile' : countOf(miles, 'mile')} from home, in a straight line`;
}

function describeAcquaintance(
  hospital: Acquaintance | undefined,
  hidesPrivate?: boolean,
): Pick<Briefing, 'timesWorked' | 'profile'> {
  if (!hospital) return {};

  const times = hospital.times_worked === 1 ? 'once' : countOf(hospital.times_worked, 'time');

  return {
    timesWorked: hospital.times_worked > 0 ? `You have worked here ${times}` : undefined,
    profile: describeProfile(hospital, { hidesPrivate }),
  };
}
