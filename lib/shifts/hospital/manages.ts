import type { Person } from '@/lib/people/person';
import type { Shift } from '../shift';

export function manages(manager: Person, { hospital_id }: Pick<Shift, 'hospital_id'>): boolean {
  return hospital_id !== null && manager.managed_hospital_ids.includes(hospital_id);
}
