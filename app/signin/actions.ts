'use server';

import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { after } from 'next/server';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { signInWith } from '@/app/_server/session';
import type { SignInState } from '@/components/sign-in/sign-in-form';
import { tokenOfCode } from '@/lib/auth/hashes';
import { minutesToWait } from '@/lib/auth/limits';
import { isLinkToken, readCode } from '@/lib/auth/links';
import { readReturnPath } from '@/lib/auth/return-path';
import { sendSignInLink } from '@/lib/auth/send-link';
import { log } from '@/lib/log';
import { parseEmailAddress } from '@/lib/people/email-address';
import { readRequestDetails } from '@/lib/requests/details';
import { countOf } from '@/lib/words';

/** Both steps of the form: asking for a mail, and typing the code from it. */
export async function signInStep(_: SignInState, form: FormData): Promise<SignInState> {
  const typed = readTextField(form, 'email');
  const email = parseEmailAddress(typed);
  if (!email) return { email: typed, problem: 'That does not look like an e-mail address.' };

  const { address = 'unknown' } = readRequestDetails(await headers());

  return form.has('code')
    ? checkCode(email, readTextField(form, 'code'), address)
    : requestMail(email, readReturnPath(form.get('next')), address);
}

export async function signInWithLink(form: FormData): Promise<void> {
  const token = form.get('token');
  const next = isLinkToken(token) && (await signInWith(token));

  redirect(next || '/signin/confirm');
}

async function requestMail(email: string, next: string, address: string): Promise<SignInState> {
  const { db, settings, mailer } = locum();
  if (!mailer) return { email, problem: 'Mail is not set up here yet. Ask the office for a sign-in link.' };

  const wait = await minutesToWait(db, [
    ['mail from', address],
    ['mail to', email],
  ]);
  if (wait) {
    const problem = `Too many requests. Use the last mail that we sent, or ask again in ${countOf(wait, 'minute')}.`;
    return { email, isSent: true, problem };
  }

  after(() =>
    sendSignInLink({ db, settings, mailer }, email, next).catch((error) =>
      log.error({ error }, 'A sign-in mail could not be sent'),
    ),
  );

  return { email, isSent: true };
}

async function checkCode(email: string, typed: string, address: string): Promise<SignInState> {
  const again = (problem: string): SignInState => ({ email, isSent: true, problem });

  const code = readCode(typed);
  if (!code) return again('The code has six digits.');

  const wait = await minutesToWait(locum().db, [
    ['code from', address],
    ['code for', email],
    ['code daily for', email],
  ]);
  if (wait)
    return again(`Too many tries. Use the link in the mail, or try again in ${countOf(wait, 'minute')}.`);

  const next = await signInWith(tokenOfCode(email, code));
  if (next) redirect(next);

  return again('That code is wrong, used or too old. Check it, or ask for a new one.');
}
