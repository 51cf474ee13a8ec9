import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '@/demo/company/random';
import type { ApiRequest } from '@/demo/wiw/http/request';
import type { Simulator } from '@/demo/wiw/server';
import { DAY } from '@/lib/time/spans';

/** Stops Locum's requests at the simulator, on the way in or out, so that a test decides which goes on next. */
export function controlTraffic(wiw: Simulator, random: Random) {
  const held: (() => void)[] = [];
  let onArrival = () => {};
  let isControlled = true;

  function arm() {
    const hold = wiw.faults.hold({ when: random.chance(0.3) ? 'before' : 'after' });

    void hold.reached.then(() => {
      if (isControlled) arm();
      if (!isControlled || isFarOff(wiw.requests.at(-1)!)) return hold.release();

      held.push(hold.release);
      onArrival();
    });
  }
  arm();

  return {
    releaseOne() {
      held.splice(random.between(0, Math.max(held.length - 1, 0)), 1)[0]?.();
    },

    /** Lets Locum work for a moment. The length only varies the order of events: no outcome may depend on it. */
    breathe: () =>
      Promise.race([
        new Promise<void>((resolve) => {
          onArrival = resolve;
        }),
        sleep(12),
      ]),

    end() {
      isControlled = false;
      wiw.faults.clear();
    },
  };
}

/** Most of a scan's windows hold nothing, and stopping those would only make the test slow. */
function isFarOff({ query: { start, end } }: ApiRequest) {
  return Date.parse(end ?? '') < Date.now() - 90 * DAY || Date.parse(start ?? '') > Date.now() + 120 * DAY;
}
