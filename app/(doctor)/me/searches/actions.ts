'use server';

import { refreshPage } from '@/app/_server/actions/refresh';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { cleanText } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireViewer, writeAs } from '@/app/_server/viewer';
import type { SaveReply } from '@/components/saved-searches/save-search';
import type { Reply } from '@/components/ui/forms/action-form';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import { describeSavedSearch } from '@/lib/saved-searches/describe';
import { removeSearch } from '@/lib/saved-searches/remove-search';
import { saveSearch } from '@/lib/saved-searches/save-search';
import { parseFilters } from '@/lib/shifts/shopping/filters';

export async function saveOwnSearch(query: string): Promise<SaveReply> {
  const doctor = await viewerWith('shift-shopping');
  if (!doctor) return { problem: 'Finding shifts is not turned on for you.' };

  const [access, { now, today }] = await Promise.all([viewerAccess(), pageSetting()]);
  const filters = parseFilters(new URLSearchParams(cleanText(query)));
  const shopper = { doctor, filters, now, hasRequests: access.has('requests') };

  const result = await writeAs(doctor, (tx) => saveSearch(tx, shopper, today));
  if (isRefusal(result)) return { problem: result.message };

  const promise = await describeSavedSearch(locum().db, doctor, result.filters);

  await refreshPage();
  return { done: `Search saved. ${promise} Your searches are under Me.` };
}

export async function removeOwnSearch(form: FormData): Promise<Reply> {
  const viewer = await requireViewer();

  await writeAs(viewer, (tx) => removeSearch(tx, viewer.id, parseId(form.get('search')) ?? 0));
  await refreshPage();

  return undefined;
}
