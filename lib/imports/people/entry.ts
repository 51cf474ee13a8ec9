import type { Person } from '@/lib/people/person';
import type { PersonRow } from './layout';
import type { Identity } from './read/read-identity';

/** All that an import can set. It has no say over who is an admin. */
export type PersonFacts = Pick<
  Person,
  | 'name'
  | 'last_name'
  | 'email'
  | 'phone'
  | 'employee_code'
  | 'is_active'
  | 'is_doctor'
  | 'region_ids'
  | 'position_ids'
  | 'is_overtime_exempt'
  | 'circle'
  | 'managed_hospital_ids'
>;

/** A row that is about one person. */
export interface Entry {
  row: PersonRow;
  identity: Identity;
  /** Null for someone new. */
  before: Person | null;
  after: PersonFacts;
}

export const BLANK_PERSON: PersonFacts = {
  name: '',
  last_name: '',
  email: null,
  phone: '',
  employee_code: '',
  is_active: true,
  is_doctor: true,
  region_ids: [],
  position_ids: [],
  is_overtime_exempt: false,
  circle: null,
  managed_hospital_ids: [],
};
