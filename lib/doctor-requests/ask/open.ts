import type { Insertable } from 'kysely';
import type { Tx } from '@/db/transact';
import type { Requests } from '@/db/types';
import type { Acting } from '@/lib/acting';
import { canWriteShifts, pushesChanges } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import type { Refusal } from '@/lib/refusal';
import { noteRequestChanges } from '@/lib/saved-searches/note-changes';
import { isWorking } from '../close/lapse';
import { loadDetails } from '../details';
import { tellAsked, tellOfficeIfUrgent } from '../news/tell';
import { LONGEST_NOTE, MOST_PENDING, type RequestCode, refuse } from '../refusals';
import type { DoctorRequest } from '../request';

/** The checks that every kind of request shares. */
export function checkAsker({ mode }: Acting, doctor: Person, note = ''): Refusal<RequestCode> | undefined {
  if (!canWriteShifts(mode)) return refuse('read_only');
  if (!isWorking(doctor)) return refuse('not_a_doctor');
  if (pushesChanges(mode) && doctor.wiw_id === null) return refuse('unknown_to_wiw');

  return checkNote(note);
}

export function checkNote(note = ''): Refusal<RequestCode> | undefined {
  return note.trim().length > LONGEST_NOTE ? refuse('note_too_long') : undefined;
}

/** Saves a new request, and tells those who have to answer it. The caller holds the doctor's lock. */
export async function openRequest(
  tx: Tx,
  { now }: Acting,
  values: Insertable<Requests>,
): Promise<DoctorRequest | Refusal<RequestCode>> {
  const { count } = await tx
    .selectFrom('requests')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('doctor_id', '=', values.doctor_id)
    .where('state', '=', 'pending')
    .executeTakeFirstOrThrow();
  if (count >= MOST_PENDING) return refuse('too_many');

  const request = await tx
    .insertInto('requests')
    .values({ ...values, note: values.note?.trim(), created_at: now })
    .returningAll()
    .executeTakeFirstOrThrow();

  await tellAsked(tx, request);
  await noteRequestChanges(tx, [request]);
  await tellOfficeIfUrgent(tx, await loadDetails(tx, [request]), now);

  return request;
}

/** So that a second tap gets the first one's request. */
export function findPending(
  tx: Tx,
  like: Pick<DoctorRequest, 'kind' | 'doctor_id'> & { shift_id: number; colleague_shift_id?: number },
): Promise<DoctorRequest | undefined> {
  return tx
    .selectFrom('requests')
    .selectAll()
    .where((eb) => eb.and({ ...like, state: 'pending' }))
    .executeTakeFirst();
}
