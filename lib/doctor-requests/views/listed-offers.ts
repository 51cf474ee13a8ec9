import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';

/** A colleague's shift that a doctor may take. */
export interface ListedOffer {
  requestId: number;
  colleague: string;
  note: string;
}

/** A condition on `requests`. An offer that was made in the other app is answered there, until the cutover. */
export function isListedFor(doctor: { id: number }): RawBuilder<boolean> {
  return sql<boolean>`(
    requests.state = 'pending' and requests.kind = 'offer' and requests.accepted_at is null
    and (requests.wiw_id is null or requests.adopted_at is not null)
    and requests.doctor_id <> ${doctor.id} and ${doctor.id} <> all(requests.declined_by)
    and coalesce(${doctor.id} = any(requests.offered_to), true)
  )`;
}

/** Whether the doctor is eligible for the shift is for the booking rules to say. */
export function findListedOffer(
  db: Db,
  doctor: { id: number },
  shiftId: number,
): Promise<ListedOffer | undefined> {
  return db
    .selectFrom('requests')
    .innerJoin('people', 'people.id', 'requests.doctor_id')
    .select(['requests.id as requestId', 'people.name as colleague', 'note'])
    .where('shift_id', '=', shiftId)
    .where(isListedFor(doctor))
    .executeTakeFirst();
}
