import { commandOrigin } from '@/cli/open-locum';
import { say } from '@/cli/terminal';
import { scanInForeground } from '@/cli/wheniwork/scan-in-foreground';
import { type Tx, transact } from '@/db/transact';
import { seededRandom } from '@/demo/company/random';
import { featuredPeople, officeEmail } from '@/demo/company/sample';
import type { Account } from '@/demo/wiw/records';
import type { Simulator } from '@/demo/wiw/server';
import { startStatusCutover } from '@/lib/company/company';
import { setMode } from '@/lib/company/mode';
import { addAdmin } from '@/lib/people/add-admin';
import { findActivePersonByEmail, listActiveAdmins } from '@/lib/people/person';
import { setHome } from '@/lib/people/set-home';
import { FEATURE_NAMES } from '@/lib/rollout/features';
import { setReach } from '@/lib/rollout/set-reach';
import type { Locum } from '@/lib/wiring';
import { simulateFirstMorning } from './first-morning';
import { simulateFirstRequests } from './first-requests';
import { enterOfficeRecords } from './office-records';

/** Does, once, what a real company's admin would: import the account and let doctors in. */
export async function setUpCompany(locum: Locum, simulator: Simulator): Promise<void> {
  const { account } = simulator;
  if ((await listActiveAdmins(locum.db)).length > 0) return;

  // As if Locum had been in use for as long as the sample company has been clocking in.
  const firstPunch = new Date(Math.min(...account.times.map((time) => time.start_time)));
  await transact(locum.db, commandOrigin('demo'), (tx) => startStatusCutover(tx, firstPunch));

  say('Importing it from the simulated When I Work');
  await scanInForeground(locum, 'shifts');
  await scanInForeground(locum, 'entities');

  await transact(locum.db, commandOrigin('demo'), async (tx) => {
    await setMode(tx, 'coexist');
    await tx.updateTable('company').set({ phone: '+18005550199', email: 'office@example.com' }).execute();
    for (const { email } of featuredPeople(account)) await giveHome(tx, account, email);
    await giveOthersHomes(tx, account);
    await enterOfficeRecords(tx, account, new Date());
    for (const feature of FEATURE_NAMES) await setReach(tx, feature, { stage: 'everyone', percentage: 0 });
    await addAdmin(tx, officeEmail(account));
  });

  await simulateFirstMorning(locum, simulator);
  await simulateFirstRequests(locum, account);
}

async function giveHome(tx: Tx, account: Account, email: string): Promise<void> {
  const person = await findActivePersonByEmail(tx, email);
  const user = account.users.find((candidate) => candidate.id === person?.wiw_id);
  const region = account.locations.find((location) => location.id === user?.locations[0]);

  if (person && region) await setHome(tx, person.id, region);
}

/** Scattered around their regions, so that the office's inbox has distances to show. Every fifth has none. */
async function giveOthersHomes(tx: Tx, account: Account): Promise<void> {
  const random = seededRandom(1);
  const scatter = (degrees: number): number => degrees + random.between(-40, 40) / 100;

  const doctors = await tx
    .selectFrom('people')
    .select(['id', 'wiw_id'])
    .where('home_name', 'is', null)
    .orderBy('id')
    .execute();

  for (const { id, wiw_id } of doctors.filter((_, index) => index % 5 > 0)) {
    const user = account.users.find((candidate) => candidate.id === wiw_id);
    const region = account.locations.find((location) => location.id === user?.locations[0]);
    if (!region) continue;

    await setHome(tx, id, {
      name: `Near ${region.name}`,
      latitude: scatter(region.latitude),
      longitude: scatter(region.longitude),
    });
  }
}
