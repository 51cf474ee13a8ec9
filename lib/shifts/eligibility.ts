import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Person } from '@/lib/people/person';
import type { Shift } from './shift';

// One rule, twice: for a shift in hand and for a query over all of them. A property test holds the two together.

type Offer = Pick<Shift, 'position_id' | 'region_id' | 'is_shared' | 'offered_to'>;

export function isEligible(doctor: Person, shift: Offer): boolean {
  return (
    takesShifts(doctor) &&
    (shift.position_id === null || doctor.position_ids.includes(shift.position_id)) &&
    (shift.region_id === null || shift.is_shared || doctor.region_ids.includes(shift.region_id)) &&
    (shift.offered_to === null || shift.offered_to.includes(doctor.id))
  );
}

export function eligibleFor(doctor: Person): RawBuilder<boolean> {
  return sql<boolean>`(
    ${sql.lit(takesShifts(doctor))}
    and (shifts.position_id is null or shifts.position_id = ${anyOf(doctor.position_ids)})
    and (shifts.region_id is null or shifts.is_shared or shifts.region_id = ${anyOf(doctor.region_ids)})
    and (shifts.offered_to is null or ${doctor.id} = any(shifts.offered_to))
  )`;
}

function takesShifts(person: Person): boolean {
  return person.is_active && person.is_doctor && !person.is_hidden;
}
