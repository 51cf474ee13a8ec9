import type { RawBuilder } from 'kysely';
import { allOfThese } from '@/db/conditions';
import type { Person } from '@/lib/people/person';
import { applyRules } from './booking/check';
import { BOOKING_RULES } from './booking/rules';
import type { Shift } from './shift';

// Which open shifts a doctor sees at all: the booking rules that have `visibleWhere`, for a shift in hand and for a
// query. A property test holds the two forms together.

type Offer = Pick<Shift, 'position_id' | 'region_id' | 'is_shared' | 'offered_to'> &
  Partial<Pick<Shift, 'refused_to' | 'hospital_id'>>;

export function isEligible(doctor: Person, offer: Offer): boolean {
  // These rules read no other field.
  const shift = { refused_to: [] as number[], hospital_id: null, ...offer } as Shift;
  const rules = BOOKING_RULES.filter((rule) => rule.visibleWhere);

  return applyRules({ doctor, shift, by: 'doctor', otherShifts: [], timeOff: [] }, rules).length === 0;
}

export function eligibleFor(doctor: Person): RawBuilder<boolean> {
  return allOfThese(BOOKING_RULES.map((rule) => rule.visibleWhere?.(doctor)));
}
