import { unstable_rethrow } from 'next/navigation';
import { isFromOtherBuild, reloadForUpgrade } from './upgrade';

export const NO_ANSWER = 'No answer came. Check your connection and try again.';

/** What to tell the user of a server action that threw. After an upgrade the page reloads instead, if it can. */
export async function explainFailure(error: unknown, lost = NO_ANSWER): Promise<string> {
  unstable_rethrow(error);
  if (!isFromOtherBuild(error)) return lost;

  await reloadForUpgrade('form');
  return 'Locum was updated, so this was not sent. Reload the page and try again.';
}
