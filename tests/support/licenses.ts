import type { Db } from '@/db/client';
import type { CredentialForm } from '@/lib/credentials/save-credential';

/** By default a North Carolina license that covers every day that a test uses. */
export function insertCredential(db: Db, doctor: { id: number }, fields: Partial<CredentialForm> = {}) {
  const usual = {
    kind: 'license',
    state: 'NC',
    number: 'VET-1',
    valid_from: '2000-01-01',
    valid_through: '2101-01-01',
  } as const;

  return db
    .insertInto('credentials')
    .values({ ...usual, ...fields, doctor_id: doctor.id })
    .returningAll()
    .executeTakeFirstOrThrow();
}
