import { requestJob } from '@/lib/jobs/request';
import { listDifferences } from '@/lib/wheniwork/parity/report';
import { runParity } from '@/lib/wheniwork/parity/run';
import type { ChaosCompany } from '../company';
import type { Traffic } from './traffic';

/** The office edits shifts in WIW, and asks for scans. */
export const scans: Traffic = async ({ company, newDice, pause }) => {
  const { doctors, wiw, write } = company;
  const random = newDice();
  const earlier = await countFinished(company);

  for (let edit = 1; await pause(random, 0.3, 3); edit += 1) {
    wiw.office.editShift(random.pick(random.pick(doctors).shifts).wiw_id!, { notes: `Edit ${edit}` });

    const job = random.pick(['scan-shifts', 'scan-open', 'scan-entities'] as const);
    await write((tx) => requestJob(tx, job));
  }

  return async () => ({
    happened: (await countFinished(company)) - earlier,
    faults: await checkParity(company),
  });
};

async function countFinished({ db }: ChaosCompany) {
  return (await db.selectFrom('scan_runs').select('id').where('state', '=', 'done').execute()).length;
}

/** After one more scan, which brings in the office's last edits. */
async function checkParity({ db, locum, scan }: ChaosCompany) {
  const { state, error } = await scan();
  if (state !== 'done') return [`The last scan ended as ${state}: ${error}`];

  await runParity(locum.wiw!);

  return (await listDifferences(db, 20)).map((difference) => `Parity: ${JSON.stringify(difference)}`);
}
