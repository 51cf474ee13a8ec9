import { cache } from 'react';
import { type RequestsSummary, summarizeRequests } from '@/lib/doctor-requests/views/summary';
import { pageSetting } from './company';
import { locum } from './locum';
import { requireSession } from './viewer';

/** Undefined for someone who does not have the feature. */
export const summarizeViewerRequests: () => Promise<RequestsSummary | undefined> = cache(async () => {
  const { person, access } = await requireSession();
  if (!access.has('requests')) return undefined;

  return summarizeRequests(locum().db, await pageSetting(), person);
});

/** How many requests wait for the viewer's answer. */
export async function countViewerRequests(): Promise<number> {
  return (await summarizeViewerRequests())?.toAnswer ?? 0;
}
