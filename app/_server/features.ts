import { headers } from 'next/headers';
import { cache } from 'react';
import type { Person } from '@/lib/people/person';
import { KEEPING_HEADER, REQUEST_HEADERS } from '@/lib/requests/headers';
import { type Access, loadAccess, noteUse } from '@/lib/rollout/access';
import type { Feature } from '@/lib/rollout/features';
import { listOpenEntries } from '@/lib/time-clock/entry';
import { locum } from './locum';
import { refusal, signInFirst } from './routes/answers';
import { findCurrentSession } from './session';
import { requireSession, requireViewer } from './viewer';

export async function viewerAccess(): Promise<Access> {
  return (await requireSession()).access;
}

/** For a page or an action: the viewer, if the feature has been rolled out to them. */
export async function viewerWith(feature: Feature): Promise<Person | undefined> {
  const { person: viewer, access } = await requireSession();
  if (!access.has(feature)) return undefined;

  await noteUseInPerson(viewer, feature, access);

  return viewer;
}

/** For a route handler: the caller, or the answer that turns them away. */
export async function callerWith(feature: Feature): Promise<Person | Response> {
  const session = await findCurrentSession();
  if (!session) return signInFirst();

  return session.access.has(feature) ? session.person : refusal(404, 'There is nothing here.');
}

/** The same for the route that freshens a tab. A tab opens with no request of its own, so this counts as its use. */
export async function callerUsing(feature: Feature): Promise<{ doctor: Person; access: Access } | Response> {
  const session = await findCurrentSession();
  if (!session) return signInFirst();

  const { person: doctor, access } = session;
  if (!access.has(feature)) return refusal(404, 'There is nothing here.');

  await noteUseInPerson(doctor, feature, access);
  return { doctor, access };
}

/** For a route handler whose answer also depends on a second feature. */
export async function callerHas(caller: Person, feature: Feature): Promise<boolean> {
  return (await loadAccess(locum().db, caller)).has(feature);
}

/** Someone who clocked in here can always clock out here, whatever has happened to the rollout since. */
export const viewerHasClock: () => Promise<boolean> = cache(async () => {
  if ((await viewerAccess()).has('time-clock')) return true;

  const open = await listOpenEntries(locum().db, (await requireViewer()).id);
  return open.some((entry) => entry.source === 'punch');
});

/** The router's prefetch of a tab looks just like a tap on it. */
const PREFETCHED_TAB = /^\/(shifts|schedule|clock)\?(.*&)?_rsc\b/;

/** What the phone fetches by itself, to have it ready, is not a person using the feature. */
export async function noteUseInPerson(person: Person, feature: Feature, access: Access): Promise<void> {
  const sent = await headers();
  if (sent.has(KEEPING_HEADER) || PREFETCHED_TAB.test(sent.get(REQUEST_HEADERS.path) ?? '')) return;

  await noteUse(locum().db, person.id, feature, access.get(feature));
}
