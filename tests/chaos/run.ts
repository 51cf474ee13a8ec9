// Kills the app again and again while people use it, and then looks for anything lost, doubled or half done.
// The seed fixes what everyone does and when the app dies, but not how the processes interleave.

import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { printTable } from '@/cli/table';
import { cycle, seededRandom } from '@/demo/company/random';
import { SECOND } from '@/lib/time/spans';
import startDatabaseServer from '../support/database-server';
import { type App, startApp } from './app';
import { openChaosCompany } from './company';
import { MOMENTS } from './moments';
import { settle } from './settle';
import { startTraffic } from './start-traffic';

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, rounds: { type: 'string', default: '20' } },
});
const [seed, rounds] = [Number(values.seed), Number(values.rounds)];

if (!Number.isInteger(seed) || !Number.isInteger(rounds) || rounds < 1) {
  console.error('Usage: npm run chaos -- [--seed NUMBER] [--rounds KILLS, from 1]');
  process.exit(1);
}

const stopDatabase = await startDatabaseServer();
let app: App | undefined;

try {
  const company = await openChaosCompany();
  const random = seededRandom(seed);
  const moments = random.shuffle(MOMENTS);

  app = await startApp(company);
  const stopTraffic = startTraffic(company, seed);

  for (let round = 1; round <= rounds; round += 1) {
    await sleep(random.between(SECOND, 4 * SECOND));

    const moment = cycle(moments, round - 1);
    const victim = moment.isInWorker && random.chance(0.5) ? 'worker' : 'server';

    const hasCome = await moment.strike(company, app[victim].kill);
    console.log(
      `Kill ${round} of ${rounds}: the ${victim}, ${moment.name}${hasCome ? '' : ' (missed, so at no special moment)'}`,
    );

    await app[victim].revive();
  }

  const checks = await stopTraffic();

  console.log('Waiting for the takes and the outbox to settle');
  const violations = await settle(company);
  const totals: string[][] = [];

  for (const check of checks) {
    const { kind, happened, cutOff, faults } = await check();

    totals.push([kind, happened, cutOff, faults.length].map(String));
    violations.push(...faults);
  }

  printTable(['Kind', 'Went through', 'Requests cut off', 'Violations'], totals);
  console.log([...violations, `Seed ${seed}, ${rounds} kills: ${violations.length} violations`].join('\n'));
  process.exitCode = violations.length > 0 ? 1 : 0;
} finally {
  await app?.stop();
  await stopDatabase();
}

process.exit();
