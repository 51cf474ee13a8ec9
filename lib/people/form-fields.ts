import { stampFields } from '@/lib/edits/stamp';
import { describePhone } from '@/lib/text/phone';
import type { Person } from './person';

const FIELDS = [
  'name',
  'email',
  'phone',
  'is_active',
  'is_doctor',
  'is_hidden',
  'region_ids',
  'position_ids',
  'is_admin',
  'circle',
  'managed_hospital_ids',
] as const;

/** The one field that the person form shows otherwise than it is stored. */
export function showPhone({ phone }: Pick<Person, 'phone'>): Pick<Person, 'phone'> {
  return { phone: describePhone(phone)?.words ?? '' };
}

export function stampPerson(person: Person): string {
  return stampFields({ ...person, ...showPhone(person) }, FIELDS);
}
