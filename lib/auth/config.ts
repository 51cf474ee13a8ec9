import type { NextAuthConfig } from 'next-auth';
import type { Db } from '@/db/client';
import { log } from '@/lib/log';
import { findActivePersonByEmail } from '@/lib/people/person';
import type { Settings } from '@/lib/settings/settings';
import { DAY, SECOND } from '@/lib/time/spans';
import { createAdapter } from './adapter';

export const PROVIDER = 'email';

const SESSION_LENGTH = 90 * DAY;

/**
 * next-auth redeems links and keeps sessions. Its own routes are not served, because they would send mail and try
 * tokens without Locum's rate limits, and sign in on a mere GET, which mail scanners make.
 */
export function authConfig(db: Db, { appUrl, authSecret }: Settings, device?: string): NextAuthConfig {
  return {
    secret: authSecret,
    trustHost: true,
    basePath: '/api/auth',
    useSecureCookies: appUrl.startsWith('https:'),
    adapter: createAdapter(db, authSecret, device),
    session: { strategy: 'database', maxAge: SESSION_LENGTH / SECOND },

    // Links are issued and sent by send-link.ts.
    providers: [{ id: PROVIDER, type: 'email', name: 'E-mail', sendVerificationRequest: () => {} }],

    callbacks: {
      signIn: async ({ user }) => Boolean(user.email && (await findActivePersonByEmail(db, user.email))),
    },

    logger: {
      error: (error) => log.warn({ error }, 'A sign-in or a session check failed'),
      warn: (code) => log.warn({ code }, 'next-auth warns'),
      debug: () => {},
    },
  };
}
