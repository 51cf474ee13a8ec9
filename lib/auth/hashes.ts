import { createHash } from 'node:crypto';

/** The hash by which next-auth looks up a sign-in token. Session tokens are stored the same way. */
export function hashToken(token: string, authSecret: string): string {
  return createHash('sha256').update(`${token}${authSecret}`).digest('hex');
}

/** A code is a second token for the same link. Its form is one that no link's token can have. */
export function tokenOfCode(email: string, code: string): string {
  return `code ${email} ${code}`;
}

/** @deprecated Use `hashToken`. */
export const hashOf = hashToken;
