import { refresh, revalidatePath } from 'next/cache';
import { headers } from 'next/headers';
import { REQUEST_HEADERS } from '@/lib/requests/headers';

/**
 * `refresh`, for an action that Me offers. The router prefers a prefetched page to a refreshed one, so there the prefetched
 * tabs have to go, or a form would show its old values for a moment.
 */
export async function refreshPage(): Promise<void> {
  const path = (await headers()).get(REQUEST_HEADERS.path)?.split('?')[0];

  if (path === '/me') revalidatePath(path);
  else refresh();
}
