'use server';

import { refresh } from 'next/cache';
import { requireViewer, writeAs } from '@/app/_server/viewer';
import { markNoticesRead } from '@/lib/notices/in-app/list';
import { parseId } from '@/lib/requests/ids';

export async function markRead(newest: string): Promise<void> {
  const viewer = await requireViewer();

  await writeAs(viewer, (tx) => markNoticesRead(tx, viewer.id, parseId(newest) ?? 0));
  refresh();
}
