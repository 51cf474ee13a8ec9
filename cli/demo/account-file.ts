import { renameSync, writeFileSync } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { stopServer } from '@/cli/database/cluster';
import { say } from '@/cli/terminal';
import { sampleCompany } from '@/demo/company/sample';
import type { Account } from '@/demo/wiw/records';
import { DAY } from '@/lib/time/spans';

/** The sample company is dated from the day it was made, and looks abandoned after this long. */
const KEEPS_FOR = 7 * DAY;

export interface AccountFile {
  account: Account;
  save(): void;
}

/** The simulated account as the last demo left it, or a new one in an emptied folder. */
export async function openAccountFile(folder: string, isFresh: boolean): Promise<AccountFile> {
  const file = join(folder, 'wheniwork.json');

  const kept = isFresh ? undefined : await readKept(file);
  const content = kept ?? { madeAt: Date.now(), account: sampleCompany({ now: new Date() }) };

  function save(): void {
    writeFileSync(`${file}.draft`, JSON.stringify(content));
    renameSync(`${file}.draft`, file);
  }

  if (!kept) {
    say('Making a sample company');
    await stopServer(join(folder, 'postgres'));
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder, { recursive: true, mode: 0o700 });
    save();
  }

  return { account: content.account, save };
}

async function readKept(file: string): Promise<{ madeAt: number; account: Account } | undefined> {
  const kept = await readFile(file, 'utf8').then(JSON.parse, () => undefined);

  return kept && Date.now() - kept.madeAt < KEEPS_FOR ? kept : undefined;
}
