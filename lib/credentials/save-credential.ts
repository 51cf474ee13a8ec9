import type { Tx } from '@/db/transact';
import { fingerprintOf } from '@/lib/fingerprint';
import { readState } from '@/lib/geography/states';
import { findPerson } from '@/lib/people/person';
import { isSameValue, pick } from '@/lib/records';
import { isRefusal, type Refusal, refuser } from '@/lib/refusal';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import {
  type Credential,
  findCredential,
  LONGEST_CREDENTIAL_NUMBER,
  listCredentials,
  MOST_CREDENTIALS,
} from './credential';

const refuse = refuser({
  gone: 'That credential has been removed.',
  changed: 'Somebody has changed this credential since you loaded it. Look at it again first.',
  not_a_doctor: 'Only a doctor can have credentials.',
  unknown_state: 'That is not a state. Give its name or its two letters, like NC.',
  bad_number: `Give its number, in at most ${LONGEST_CREDENTIAL_NUMBER} characters.`,
  backwards: 'It must be valid through a day that is not before its first.',
  duplicate: 'That one is on file already, for the same state and dates.',
  too_many: `A doctor can have at most ${MOST_CREDENTIALS} credentials. Remove some old ones.`,
});

const FIELDS = ['kind', 'state', 'number', 'valid_from', 'valid_through'] as const;
const IDENTITY = ['kind', 'state', 'valid_from', 'valid_through'] as const;

export type CredentialForm = Pick<Credential, (typeof FIELDS)[number]>;

/** With `stamp`, from `credentialStamp`, it is refused if somebody has changed the credential since. */
export interface CredentialTarget {
  id: number;
  stamp?: string;
}

/** Adds a credential, or with `target` corrects one. Booked shifts that it leaves uncovered stay booked. */
export async function saveCredential(
  tx: Tx,
  doctorId: number,
  form: CredentialForm,
  target?: CredentialTarget,
): Promise<Credential | Refusal> {
  // The lock of their bookings, so that a take sees the credentials either before or after.
  await lockDoctor(tx, doctorId);

  if (!(await findPerson(tx, doctorId))?.is_doctor) return refuse('not_a_doctor');

  const facts = checkCredential(form);
  if (isRefusal(facts)) return facts;

  const all = await listCredentials(tx, doctorId);
  const others = all.filter(({ id }) => id !== target?.id);

  const stale = target && checkTarget(all, target);
  if (stale) return stale;
  if (others.some((other) => isSameValue(pick(other, IDENTITY), pick(facts, IDENTITY))))
    return refuse('duplicate');

  const full = checkRoom(others);
  if (full) return full;

  const write = target
    ? tx.updateTable('credentials').set(facts).where('id', '=', target.id).returningAll()
    : tx
        .insertInto('credentials')
        .values({ ...facts, doctor_id: doctorId })
        .returningAll();

  return write.executeTakeFirstOrThrow();
}

/** The form as it would be stored. */
export function checkCredential(form: CredentialForm): CredentialForm | Refusal {
  const state = readState(form.state);
  const number = form.number.trim().replace(/\s+/g, ' ').toUpperCase();

  if (!state) return refuse('unknown_state');
  if (!number || number.length > LONGEST_CREDENTIAL_NUMBER) return refuse('bad_number');
  if (form.valid_through < form.valid_from) return refuse('backwards');

  return { ...pick(form, FIELDS), state, number };
}

/** Whether a doctor who has these can have another. */
export function checkRoom(held: readonly unknown[]): Refusal | undefined {
  return held.length >= MOST_CREDENTIALS ? refuse('too_many') : undefined;
}

/** For one that was entered by mistake. One that has run out can stay. Safe to repeat. */
export async function removeCredential(tx: Tx, target: CredentialTarget): Promise<Refusal | undefined> {
  const credential = await findCredential(tx, target.id);
  if (!credential) return undefined;

  await lockDoctor(tx, credential.doctor_id);

  const stale = checkTarget(await listCredentials(tx, credential.doctor_id), target);
  if (stale?.refused === 'changed') return stale;

  await tx.deleteFrom('credentials').where('id', '=', target.id).execute();

  return undefined;
}

export function credentialStamp(credential: Credential): string {
  return fingerprintOf(pick(credential, FIELDS));
}

function checkTarget(all: Credential[], { id, stamp }: CredentialTarget): Refusal | undefined {
  const current = all.find((credential) => credential.id === id);
  if (!current) return refuse('gone');

  return stamp !== undefined && stamp !== credentialStamp(current) ? refuse('changed') : undefined;
}
