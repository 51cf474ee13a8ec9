import { setTimeout as sleep } from 'node:timers/promises';
import { type Random, seededRandom } from '@/demo/company/random';
import { SECOND } from '@/lib/time/spans';
import { createClient } from './client';
import type { ChaosCompany } from './company';
import { breaks } from './traffic/breaks';
import { closings } from './traffic/closings';
import { imports } from './traffic/imports';
import { punches } from './traffic/punches';
import { scans } from './traffic/scans';
import { swaps } from './traffic/swaps';
import { takes } from './traffic/takes';

/** Checked in this order. The scans come last, since their check scans once more, which could mend a fault. */
const KINDS = { takes, punches, breaks, swaps, closings, imports, scans };

/** Everybody acts until the function that is returned is called. That returns a check for each kind. */
export function startTraffic(company: ChaosCompany, seed: number) {
  const seeds = seededRandom(seed);
  const newDice = () => seededRandom(seeds.between(0, 2 ** 31));
  let isOver = false;

  async function pause(random: Random, least: number, most: number) {
    await sleep(random.between(least * SECOND, most * SECOND));

    return !isOver;
  }

  const running = Object.entries(KINDS).map(async ([kind, traffic]) => {
    const client = createClient(company.url);

    const check = await traffic({ company, client, newDice, pause }).catch((error: Error) => async () => ({
      happened: 0,
      faults: [`The ${kind} broke off: ${error.stack}`],
    }));

    return async () => {
      const { happened, faults } = await check();
      const idle = happened > 0 ? [] : [`No ${kind} went through, so nothing is proved of them`];

      return {
        kind,
        happened,
        cutOff: client.log.cutOff,
        faults: [...client.log.failures, ...faults, ...idle],
      };
    };
  });

  return () => {
    isOver = true;

    return Promise.all(running);
  };
}
