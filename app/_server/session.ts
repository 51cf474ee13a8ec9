import { cookies, headers } from 'next/headers';
import { NextRequest } from 'next/server';
import NextAuth from 'next-auth';
import { cache } from 'react';
import { authConfig, PROVIDER } from '@/lib/auth/config';
import { findLiveLink } from '@/lib/auth/links';
import { findSession, getSessionCookieName, type Session } from '@/lib/auth/sessions';
import { describeDevice } from './device';
import { locum } from './locum';

const nextAuth = NextAuth((request) =>
  authConfig(locum().db, locum().settings, request && describeDevice(request.headers)),
);

/** Every request asks this. next-auth's own `auth()` costs more than the query, and takes an outage for a sign-out. */
export const findCurrentSession: () => Promise<Session | undefined> = cache(async () => {
  const { db, settings } = locum();
  const token = (await cookies()).get(getSessionCookieName(settings))?.value;

  return token ? findSession(db, settings.authSecret, token) : undefined;
});

/** Spends a link's token, or its code's, and starts a session in this browser. Returns where to go, if it worked. */
export async function signInWith(token: string): Promise<string | undefined> {
  const { db, settings } = locum();

  const link = await findLiveLink(db, settings, token);
  if (!link) return undefined;

  // The request that next-auth's own link would make, made in this process.
  const callback = new URL(
    `/api/auth/callback/${PROVIDER}?${new URLSearchParams({ token })}`,
    settings.appUrl,
  );
  const device = { 'user-agent': (await headers()).get('user-agent') ?? '' };
  const answer = await nextAuth.handlers.GET(new NextRequest(callback, { headers: device }));

  const cookie = answer.headers.getSetCookie().find((header) => header.includes('session-token='));
  const [, name, value, expires] = /^([^=]+)=([^;]+);.*Expires=([^;]+)/i.exec(cookie ?? '') ?? [];
  if (!name || !value || !expires) return undefined;

  const secure = settings.appUrl.startsWith('https:');
  (await cookies()).set(name, value, { expires: new Date(expires), httpOnly: true, sameSite: 'lax', secure });

  return link.return_to;
}

export async function endSession(): Promise<void> {
  await nextAuth.signOut({ redirect: false });
}
