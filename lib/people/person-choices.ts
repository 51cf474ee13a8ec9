import type { Db } from '@/db/client';
import { type Directory, listChosen, listNamed } from '@/lib/company/choices';
import type { Person } from './person';

/** The regions and positions that a person may have, and only those hospitals that their own record names. */
export type PersonChoices = Omit<Directory, 'doctors'>;

export async function listPersonChoices(db: Db, person?: Person): Promise<PersonChoices> {
  const hospitalIds = person ? [...person.managed_hospital_ids, ...person.excluded_hospital_ids] : [];

  const [regions, positions, hospitals] = await Promise.all([
    listNamed(db, 'regions'),
    listNamed(db, 'positions'),
    listChosen(db, 'hospitals', hospitalIds),
  ]);

  return { regions, positions, hospitals };
}
