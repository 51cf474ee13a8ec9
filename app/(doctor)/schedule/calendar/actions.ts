'use server';

import { refresh } from 'next/cache';
import { requireViewer, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { resetFeed } from '@/lib/calendar/feeds';

export async function resetAddress(): Promise<Reply> {
  const viewer = await requireViewer();

  await writeAs(viewer, (tx) => resetFeed(tx, viewer.id));
  refresh();

  return undefined;
}
