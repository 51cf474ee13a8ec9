import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { restore } from '@/db/backup/restore';
import type { Db } from '@/db/client';
import { migrate } from '@/db/migrate';
import type { Account } from '@/demo/wiw/records';
import { connectCompany } from '../support/company';
import { createDatabase } from '../support/database';

/** Each has a folder here, which is never edited once it is made. */
export const RELEASES = ['release-1'];

/** What a release handed out or still owed when its backup was taken. */
export interface Facts {
  madeAt: string;
  authSecret: string;
  session: { cookie: string; token: string; personId: number };
  feed: { personId: number; address: string; calendar: string };
  timeline: { shiftId: number; entries: { id: number; actor: string }[] };
  waitingMail: { to: string; subject: string; text: string }[];
  /** These two are in When I Work's field names. */
  waitingEdit: { id: number; notes: string };
  waitingClockIn: { user_id: number; shift_id: number; start_time: number };
}

export function readReleaseFile<T>(release: string, name: string): T {
  return JSON.parse(readFileSync(join(import.meta.dirname, release, name), 'utf8'));
}

/**
 * A release's database, restored and migrated, with When I Work as it was then. Until the test ends, this process's
 * clock runs on from the moment of the backup, so that nothing in it has expired. `beforeUpgrade` gets the database
 * in that release's shape.
 */
export async function anUpgradedCompany(release: string, beforeUpgrade?: (db: Db) => Promise<void>) {
  const facts = readReleaseFile<Facts>(release, 'facts.json');

  vi.useFakeTimers({ toFake: ['Date'], now: new Date(facts.madeAt), shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());

  const company = await connectCompany(await createDatabase({ isEmpty: true }), {
    account: readReleaseFile<Account>(release, 'wheniwork.json'),
    env: { AUTH_SECRET: facts.authSecret },
  });
  onTestFinished(company.close);

  await restore(company.db, join(import.meta.dirname, release, 'locum.backup'));
  await beforeUpgrade?.(company.db);
  await migrate(company.db);

  return { ...company, facts };
}
