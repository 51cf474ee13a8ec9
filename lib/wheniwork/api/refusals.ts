import { setTimeout as sleep } from 'node:timers/promises';
import { isFailure, WiwError } from './errors';
import type { Lane } from './lanes';

/** Every login may read this, so a 403 here can only be throttling. */
export const ALWAYS_PERMITTED = '/2/login';

interface Attempts<T> {
  attempt(): Promise<T>;
  attemptPermitted(): Promise<unknown>;
}

/**
 * Throttling answers 403, and so may a refusal that has no code. Neither does anything, so even a write can be tried
 * again. The third such answer counts as a refusal, unless a request that needs no permission has just failed too.
 */
export async function tellRefusalFromThrottling<T>(
  { throttleMs }: Lane,
  { attempt, attemptPermitted }: Attempts<T>,
): Promise<T> {
  for (let tries = 1; ; tries += 1) {
    try {
      return await attempt();
    } catch (error) {
      if (!isFailure(error, 'throttled') || !error.mayBeRefusal) throw error;
      if (tries === 3) throw new WiwError('forbidden', error.message);

      await sleep(throttleMs * tries);
      if (tries === 2 && (await mayBeThrottled(attemptPermitted))) throw error;
    }
  }
}

function mayBeThrottled(attemptPermitted: () => Promise<unknown>): Promise<boolean> {
  return attemptPermitted().then(
    () => false,
    (error) => !isFailure(error, 'forbidden', 'not_found', 'rejected'),
  );
}
