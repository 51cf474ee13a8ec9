'use server';

import { refresh } from 'next/cache';
import { RedirectType, redirect } from 'next/navigation';
import { requireViewer } from '@/app/_server/viewer';
import { parseId } from '@/lib/requests/ids';

// These only read. They stand in for the router's `refresh` and `replace`, which leave the page when there is no
// signal. Its `refresh` also throws the prefetched tabs away.

export async function readPageAgain(): Promise<void> {
  await requireViewer();

  refresh();
}

/** Brings the server's page for a shift that the phone has drawn by itself. That page checks who may see it. */
export async function readShiftPage(shift: string): Promise<void> {
  await requireViewer();

  redirect(`/shifts/${parseId(shift) ?? 0}`, RedirectType.replace);
}
