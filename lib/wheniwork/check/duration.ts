import { countOf } from '@/lib/words';
import { LANES } from '../api/lanes';

/** Of a check that writes, with its reading part. A test holds it to this. */
export const MOST_REQUESTS = 240;

/** "about 3 minutes". Nearly all of it is spent waiting for the budget of requests. */
export function describeWritingDuration(requestsPerMinute: number): string {
  const minutes = Math.ceil(MOST_REQUESTS / (requestsPerMinute * LANES.background.share));

  return `about ${countOf(minutes, 'minute')}`;
}
