import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Db } from '@/db/client';
import { findPerson, type Person } from '@/lib/people/person';
import { MAIL_KIND_NAMES, type MailKind } from '../kinds';

/** What a token allows: turning off these kinds of this person's mail, and nothing else. */
export interface Unsubscription {
  person: Person;
  kinds: MailKind[];
}

const TOKEN = /^([1-9]\d{0,14})\.([a-z_-]{1,300})\.([\w-]{43})$/;

/** The address is signed but not shown, so the token stops working when the address is no longer theirs. */
export function signToken(authSecret: string, { person, kinds }: Unsubscription): string {
  const names = kinds.join('_');

  return `${person.id}.${names}.${sign(authSecret, person, names)}`;
}

/** Undefined for a token that Locum did not make, or made for an address that the person no longer has. */
export async function readToken(
  db: Db,
  authSecret: string,
  token: string,
): Promise<Unsubscription | undefined> {
  const [, id, names, signature] = TOKEN.exec(token) ?? [];
  if (!names || !signature) return undefined;

  const person = await findPerson(db, Number(id));
  if (!person || !timingSafeEqual(Buffer.from(signature), Buffer.from(sign(authSecret, person, names))))
    return undefined;

  return { person, kinds: MAIL_KIND_NAMES.filter((kind) => names.split('_').includes(kind)) };
}

function sign(authSecret: string, { id, email }: Person, names: string): string {
  return createHmac('sha256', authSecret)
    .update(JSON.stringify(['unsubscribe', id, email, names]))
    .digest('base64url');
}
