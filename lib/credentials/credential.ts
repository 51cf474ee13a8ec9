import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { CredentialKind, Credentials } from '@/db/types';
import { stateName } from '@/lib/geography/states';
import { type Day, dayParts } from '@/lib/time/days';

export type Credential = Selectable<Credentials>;

/** All that decides whether a credential covers a day. */
export type Validity = Pick<Credential, 'kind' | 'state' | 'valid_from' | 'valid_through'>;

export const CREDENTIAL_KINDS: Record<CredentialKind, string> = {
  license: 'license',
  dea: 'DEA registration',
};

export const MOST_CREDENTIALS = 200;
export const LONGEST_CREDENTIAL_NUMBER = 40;

export function findCredential(db: Db, id: number): Promise<Credential | undefined> {
  return db.selectFrom('credentials').selectAll().where('id', '=', id).executeTakeFirst();
}

/** By kind and state, the latest first. */
export function listCredentials(db: Db, doctorId: number): Promise<Credential[]> {
  return db
    .selectFrom('credentials')
    .selectAll()
    .where('doctor_id', '=', doctorId)
    .orderBy('kind')
    .orderBy('state')
    .orderBy('valid_through', 'desc')
    .limit(MOST_CREDENTIALS)
    .execute();
}

/** "North Carolina license" */
export function credentialWords({ kind, state }: Pick<Credential, 'kind' | 'state'>): string {
  return `${stateName(state)} ${CREDENTIAL_KINDS[kind]}`;
}

/** "Mar 31, 2027". A credential's dates are often years away, so the year is always said. */
export function validityDayWords(day: Day): string {
  const { date, month } = dayParts(day);

  return `${month} ${date}, ${day.slice(0, 4)}`;
}
