import { cache } from 'react';
import { countToAnswer } from '@/lib/doctor-requests/views/own-requests';
import { pageSetting } from './company';
import { viewerAccess } from './features';
import { locum } from './locum';
import { requireViewer } from './viewer';

/** How many requests wait for the viewer's answer. None for someone who does not have the feature. */
export const countViewerRequests: () => Promise<number> = cache(async () => {
  if (!(await viewerAccess()).has('requests')) return 0;

  return countToAnswer(locum().db, await pageSetting(), await requireViewer());
});
