'use server';

import { refresh } from 'next/cache';
import { cookies } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { signInWith } from '@/app/_server/session';
import { findViewer } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { tokenOfCode } from '@/lib/auth/hashes';
import { issueLink } from '@/lib/auth/links';
import { readReturnPath } from '@/lib/auth/return-path';
import { findDemoControls } from '@/lib/demo/controls';
import { getShift } from '@/lib/shifts/shift';
import { FILTERS_COOKIE, parseFilters } from '@/lib/shifts/shopping/filters';
import { listOffers } from '@/lib/shifts/shopping/list-offers';

export async function signInAsSample(form: FormData): Promise<void> {
  const sample = findDemoControls()?.people.find(({ email }) => email === readTextField(form, 'email'));
  if (!sample) notFound();

  const { db, settings } = locum();
  const next = readReturnPath(form.get('next'));
  const { code } = await transact(db, HOUSEKEEPING, (tx) => issueLink(tx, settings, sample.email, next));

  redirect((await signInWith(tokenOfCode(sample.email, code))) ?? '/signin');
}

/** Has another doctor take the first one-place shift on the viewer's list, so that it can be seen to go. */
export async function rivalTakes(): Promise<Reply> {
  const demo = findDemoControls() ?? notFound();
  const { db } = locum();

  const doctor = await findViewer();
  if (!doctor?.is_doctor) return { problem: 'Sign in as a doctor and open Shifts, to watch it happen.' };

  const filters = parseFilters(new URLSearchParams((await cookies()).get(FILTERS_COOKIE)?.value));
  const { offers } = await listOffers(db, { doctor, filters, now: new Date(), hidesBarred: true });

  for (const offer of offers.filter(({ places }) => places === 1)) {
    const { wiw_id } = await getShift(db, offer.id);
    if (wiw_id && demo.rivalTakes(wiw_id, doctor.wiw_id))
      return { done: `${offer.hospital}, ${offer.when.day}, is taken.` };
  }

  return { problem: 'No other doctor is free for any shift on your list.' };
}

export async function setWiwDown(form: FormData): Promise<Reply> {
  (findDemoControls() ?? notFound()).setWiwDown(readTextField(form, 'down') !== '');
  refresh();

  return undefined;
}
