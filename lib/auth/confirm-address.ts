// An admin adopts a new address by typing, in a session of theirs, a code that was sent to it. Whoever can edit users in
// When I Work controls the mailbox at most, and so cannot take an admin's account.
import { randomBytes } from 'node:crypto';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import type { Mailer } from '@/lib/mail/mailer';
import type { Settings } from '@/lib/settings/settings';
import { after, MINUTE } from '@/lib/time/spans';
import { hashToken } from './hashes';
import { findLiveLink, LINK_MINUTES, newCode } from './links';

interface NewAddress {
  personId: number;
  email: string;
}

export async function sendAddressCode(
  { db, settings, mailer }: { db: Db; settings: Settings; mailer: Mailer },
  address: NewAddress,
): Promise<void> {
  const code = newCode();

  // Stored as a sign-in link whose token nobody has, and whose code has a form that signing in never looks for.
  const row = {
    token_hash: randomBytes(32).toString('hex'),
    code_hash: hashToken(asToken(address, code), settings.authSecret),
    email: address.email,
    return_to: '/me',
    expires_at: after(new Date(), LINK_MINUTES * MINUTE),
  };
  await transact(db, HOUSEKEEPING, (tx) => tx.insertInto('sign_in_links').values(row).execute());

  await mailer.send(address.email, {
    subject: 'Confirm your new address',
    heading: 'Confirm your new address',
    paragraphs: ['Type this code where you asked for it. It cannot be used to sign in.'],
    code,
    footnote: `It works for ${LINK_MINUTES} minutes. If you did not ask for it, do nothing.`,
  });
}

/** Adopting the address spends the code. */
export async function isAddressCode(
  db: Db,
  settings: Settings,
  address: NewAddress,
  code: string,
): Promise<boolean> {
  return (await findLiveLink(db, settings, asToken(address, code))) !== undefined;
}

function asToken({ personId, email }: NewAddress, code: string): string {
  return `address ${personId} ${email} ${code}`;
}
