import { randomBytes, randomInt } from 'node:crypto';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Settings } from '@/lib/settings/settings';
import { after, MINUTE } from '@/lib/time/spans';
import { hashToken, tokenOfCode } from './hashes';

export const LINK_MINUTES = 30;

const TOKEN_SHAPE = /^[\w-]{43}$/;

type Secrets = Pick<Settings, 'appUrl' | 'authSecret'>;

/** Two ways to one sign-in. Using either spends both. */
export interface SignInLink {
  url: string;
  code: string;
}

export async function issueLink(
  tx: Tx,
  settings: Secrets,
  email: string,
  returnTo = '/',
): Promise<SignInLink> {
  const token = randomBytes(32).toString('base64url');
  const code = newCode();

  // A change of address that is under way then either comes first, or finds this link and ends it.
  await tx.selectFrom('people').select('id').where('email', '=', email).forShare().execute();

  await tx
    .insertInto('sign_in_links')
    .values({
      token_hash: hashToken(token, settings.authSecret),
      code_hash: hashToken(tokenOfCode(email, code), settings.authSecret),
      email,
      return_to: returnTo,
      expires_at: after(new Date(), LINK_MINUTES * MINUTE),
    })
    .execute();

  return { url: `${settings.appUrl}/signin/confirm?token=${token}`, code };
}

export function newCode(): string {
  return String(randomInt(1_000_000)).padStart(6, '0');
}

/** A code as it was typed. Undefined if it cannot be one. */
export function readCode(typed: string): string | undefined {
  return /^\d{6}$/.exec(typed.replace(/[\s-]/g, ''))?.[0];
}

export function isLinkToken(token: unknown): token is string {
  return typeof token === 'string' && TOKEN_SHAPE.test(token);
}

/** Looks at a link, by its token or its code's, without spending it. */
export function findLiveLink(
  db: Db,
  { authSecret }: Secrets,
  token: string,
): Promise<{ email: string; return_to: string } | undefined> {
  const hash = hashToken(token, authSecret);

  return db
    .selectFrom('sign_in_links')
    .select(['email', 'return_to'])
    .where((eb) => eb('token_hash', '=', hash).or('code_hash', '=', hash))
    .where('expires_at', '>', new Date())
    .executeTakeFirst();
}
