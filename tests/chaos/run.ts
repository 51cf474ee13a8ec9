// Kills the app again and again during takes, punches and scans, and then looks for anything lost or doubled.
// The seed fixes what everyone does and when the app dies, but not how the processes interleave.

import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { type Random, seededRandom } from '@/demo/company/random';
import { MINUTE, SECOND } from '@/lib/time/spans';
import startDatabaseServer from '../support/database-server';
import { type Server, startServer } from '../support/processes';
import { ASSIGN, LIST_SHIFTS } from '../support/wiw';
import { type ChaosCompany, openChaosCompany } from './company';
import { startTraffic, type Told } from './traffic';
import { checkParity, checkPunches, checkTakes, listUnsettled } from './verify';

/** The simulator answers so fast that a kill at a random moment would seldom find one of these under way. */
const MOMENTS = {
  'a take': ASSIGN,
  'a new time': { method: 'POST', path: /^\/2\/times/ },
  'a scan': LIST_SHIFTS,
  'a change to a time': { method: 'PUT', path: /^\/2\/times/ },
};

const LONGEST_SETTLING = 3 * MINUTE;

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, rounds: { type: 'string', default: '20' } },
});
const [seed, rounds] = [Number(values.seed), Number(values.rounds)];

if (!Number.isInteger(seed) || !Number.isInteger(rounds) || rounds < 1) {
  console.error('Usage: npm run chaos -- [--seed NUMBER] [--rounds KILLS, from 1]');
  process.exit(1);
}

const stopDatabase = await startDatabaseServer();
let server: Server | undefined;

try {
  const company = await openChaosCompany();
  const random = seededRandom(seed);
  const stopTraffic = startTraffic(company, seed);

  for (let round = 1; round <= rounds; round += 1) {
    server = await startWatched(company);
    console.log(`Kill ${round} of ${rounds}: ${await kill(company, server, random)}`);
  }

  server = await startWatched(company);
  const told = await stopTraffic();

  const violations = [
    ...told.failures,
    ...(told.takes.length > 0 && told.punches.length > 0 ? [] : ['Too little got through to prove anything']),
    ...(await settle(company)),
    ...(await checkTakes(company, told)),
    ...(await checkPunches(company, told)),
    ...(await checkParity(company)),
  ];

  await printTotals(company, told);
  console.log([...violations, `Seed ${seed}, ${rounds} kills: ${violations.length} violations`].join('\n'));
  process.exitCode = violations.length > 0 ? 1 : 0;
} finally {
  await server?.stop();
  await stopDatabase();
}

process.exit();

/** Passes on whatever the app logs, which at this level is only trouble. */
async function startWatched({ env }: ChaosCompany) {
  const started = await startServer(env);
  started.child.stdout.on('data', (text: string) => text.startsWith('{') && process.stderr.write(text));

  return started;
}

/** Returns the moment, in words. A request that was held lands after its sender has died. */
async function kill({ wiw }: ChaosCompany, { stop }: Server, random: Random) {
  await sleep(random.between(SECOND, 4 * SECOND));

  const [name, request] = random.pick(Object.entries(MOMENTS));
  const when = random.pick(['before', 'after'] as const);
  const hold = random.chance(0.75) ? wiw.faults.hold({ ...request, when }) : undefined;
  const isCaught = hold && (await Promise.race([hold.reached.then(() => true), sleep(3 * SECOND)]));

  await stop('SIGKILL');
  wiw.faults.clear();

  return isCaught ? `just ${when} WIW handled ${name}` : 'at no special moment';
}

/** The app is left to do this by itself, in its own time. */
async function settle(company: ChaosCompany) {
  console.log('Waiting for the takes and the outbox to settle');

  for (const deadline = Date.now() + LONGEST_SETTLING; ; await sleep(SECOND)) {
    const unsettled = await listUnsettled(company);
    if (unsettled.length === 0 || Date.now() > deadline) return unsettled;
  }
}

async function printTotals({ account, db }: ChaosCompany, { takes, punches, cutOff }: Told) {
  const taken = await db.selectFrom('takes').select('id').where('state', '=', 'taken').execute();
  const scans = await db.selectFrom('scan_runs').select('state').execute();
  const interrupted = scans.filter(({ state }) => state === 'interrupted');

  console.log(
    `Takes: ${takes.length} confirmed to the doctor, ${taken.length} made in all, ${cutOff.takes} requests cut off`,
  );
  console.log(
    `Punches: ${punches.length} acknowledged, ${account.times.length} times in WIW, ${cutOff.punches} requests cut off`,
  );
  console.log(`Scans: ${scans.length} begun, ${interrupted.length} interrupted`);
}
