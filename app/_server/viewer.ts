import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { type Origin, type Tx, transact } from '@/db/transact';
import { readReturnPath } from '@/lib/auth/return-path';
import type { Session } from '@/lib/auth/sessions';
import { actorOf, type Person } from '@/lib/people/person';
import { readRequestDetails } from '@/lib/requests/details';
import { REQUEST_HEADERS } from '@/lib/requests/headers';
import { isManager } from '@/lib/shifts/hospital/manage';
import { locum } from './locum';
import { refusal, signInFirst } from './routes/answers';
import { findCurrentSession } from './session';

/** Who is asking. It is looked up once for a request, however many parts of a page want to know. */
export async function findViewer(): Promise<Person | undefined> {
  return (await findCurrentSession())?.person;
}

/** Sends a stranger to sign in, and back to this page afterwards. */
export async function requireViewer(): Promise<Person> {
  return (await requireSession()).person;
}

export async function requireSession(): Promise<Session> {
  const session = await findCurrentSession();
  if (session) return session;

  const path = (await headers()).get(REQUEST_HEADERS.path)?.replace(/[?&]_rsc\b[^&]*/, '');
  const next = readReturnPath(path);

  redirect(next === '/' ? '/signin' : `/signin?${new URLSearchParams({ next })}`);
}

/** To anyone else, an admin's page or action does not exist. */
export async function requireAdmin(): Promise<Person> {
  const viewer = await requireViewer();

  return viewer.is_admin ? viewer : notFound();
}

export async function requireManager(): Promise<Person> {
  const viewer = await requireViewer();

  return isManager(viewer) ? viewer : notFound();
}

/** For an office's route handler: the admin, or the answer that turns anyone else away. */
export async function callingAdmin(): Promise<Person | Response> {
  const caller = await findViewer();
  if (!caller) return signInFirst();

  return caller.is_admin ? caller : refusal(404, 'There is nothing here.');
}

export async function callingManager(): Promise<Person | Response> {
  const caller = await findViewer();
  if (!caller) return signInFirst();

  return isManager(caller) ? caller : refusal(404, 'There is nothing here.');
}

/** A transaction in this person's name. */
export async function writeAs<T>(person: Person, work: (tx: Tx) => Promise<T>): Promise<T> {
  return transact(locum().db, await getOrigin(person), work);
}

/** How the audit trail records what this person does in this request. */
export async function getOrigin(person: Person): Promise<Origin> {
  return { actor: actorOf(person), source: 'app', request: readRequestDetails(await headers()) };
}
