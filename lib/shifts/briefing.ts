import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import type { SpanWords } from '@/lib/time/words';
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
}

/** `hidesNotes` is for a shift that is neither the doctor's nor on offer to them. */
export type Briefer = (shift: ShiftDetails, options?: { hidesNotes?: boolean }) => Briefing;

/** Loads what is needed to brief this doctor on any of these shifts. */
export async function loadBriefer(
  _db: Db,
  _doctor: Person,
  _shifts: ShiftDetails[],
  _now: Date,
): Promise<Briefer> {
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
  });
}
