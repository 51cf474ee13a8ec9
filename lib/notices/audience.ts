import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import type { Audience } from './notice';

/** Everyone who is in any of these audiences. */
export function listAudienceMembers(db: Db, audiences: Audience[]): Promise<Person[]> {
  const named = audiences.filter((audience) => audience !== 'office');
  const doctorIds = named.flatMap((audience) => ('doctor' in audience ? audience.doctor : []));
  const hospitalIds = named.flatMap((audience) => ('managersOf' in audience ? audience.managersOf : []));

  return db
    .selectFrom('people')
    .selectAll()
    .where('is_active', '=', true)
    .where((eb) =>
      eb.or([
        eb('id', '=', anyOf(doctorIds)),
        eb('managed_hospital_ids', '&&', eb.val(hospitalIds)),
        eb('is_admin', '=', true).and(eb.val(audiences.includes('office'))),
      ]),
    )
    .orderBy('id')
    .execute();
}

export function isInAudience(person: Person, audience: Audience): boolean {
  if (!person.is_active) return false;
  if (audience === 'office') return person.is_admin;

  return 'doctor' in audience
    ? person.id === audience.doctor
    : person.managed_hospital_ids.includes(audience.managersOf);
}
