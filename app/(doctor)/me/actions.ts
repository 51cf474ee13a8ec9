'use server';

import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { field, readForm } from '@/app/_server/actions/form';
import { refreshPage } from '@/app/_server/actions/refresh';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { endSession } from '@/app/_server/session';
import { requireViewer, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { signOutDevice, signOutEverywhere } from '@/lib/auth/sessions';
import { pointOf } from '@/lib/hospitals/place';
import { listTowns, nameOfPlace } from '@/lib/hospitals/towns';
import { findHome } from '@/lib/people/find-home';
import { setHome } from '@/lib/people/set-home';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import { FILTERS_COOKIE } from '@/lib/shifts/shopping/filters';

/** From a position if the form has one, and else from a ZIP code or town. With neither, the home is forgotten. */
export async function saveHome(form: FormData): Promise<Reply> {
  const viewer = await requireViewer();
  const { db } = locum();

  const given = readForm(form, { town: field.text('A ZIP code or town', 100) });
  if ('problem' in given) return given;

  const point = pointOf(Number(readTextField(form, 'latitude')), Number(readTextField(form, 'longitude')));

  // The name of a saved position, such as "Near Cary, NC", cannot be looked up.
  if (!point && given.town === viewer.home_name) return { done: 'Saved.' };

  const typed = !point && given.town ? await findHome(db, given.town) : null;
  if (isRefusal(typed)) return { problem: typed.message };

  const home = point ? { ...point, name: nameOfPlace(point, await listTowns(db)) } : typed;

  await writeAs(viewer, (tx) => setHome(tx, viewer.id, home));
  await refreshPage();

  if (!home) return { done: 'Your home is forgotten.' };

  return { done: `Saved. Shifts now show how far they are from ${typed?.name ?? 'home'}.` };
}

export async function signOut(): Promise<Reply> {
  await forgetBrowser();

  redirect('/signin');
}

export async function signOutOne(form: FormData): Promise<Reply> {
  const viewer = await requireViewer();

  await writeAs(viewer, (tx) => signOutDevice(tx, viewer.id, parseId(form.get('session')) ?? 0));
  await refreshPage();

  return undefined;
}

export async function signOutAll(form: FormData): Promise<Reply> {
  const viewer = await requireViewer();

  await writeAs(viewer, (tx) => signOutEverywhere(tx, viewer.id, { resetsFeed: form.has('feed') }));
  await forgetBrowser();

  redirect('/');
}

async function forgetBrowser(): Promise<void> {
  await endSession();
  (await cookies()).delete(FILTERS_COOKIE);
}
