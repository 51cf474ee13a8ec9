import type { Db } from '@/db/client';
import { whileHolding } from '@/db/locks';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { getMode, pushesChanges } from '@/lib/company/mode';
import { passGate } from '../api/gate';
import type { Connection } from '../connection';
import type { Finding } from './finding';
import { runProbe } from './finding';
import { LOGIN, READING_PROBES } from './reading-probes';
import { openScratchpad } from './scratchpad';
import { tryWriting } from './writing';

export interface Check {
  ran_at: Date;
  has_written: boolean;
  has_passed: boolean;
  findings: Finding[];
}

/**
 * Learns whether the account behaves as Locum assumes, and records what it found. It writes only with a test user. Once
 * `signal` is aborted it writes only to clean up, and throws.
 */
export async function checkAccount(
  { db, client, settings }: Connection,
  testUser?: string,
  signal?: AbortSignal,
): Promise<Check> {
  await passGate(db, testUser ? 'write' : 'read');

  const reader = { api: client('background'), userId: settings.userId };
  const findings = [await runProbe(LOGIN, reader)];

  if (findings[0]?.verdict === 'ok') {
    const scratchpad = testUser ? { ...(await openScratchpad(reader, testUser)), signal } : undefined;

    for (const probe of READING_PROBES) findings.push(await runProbe(probe, reader));
    if (scratchpad) findings.push(...(await whileHolding(db, 'wiw check', () => tryWriting(scratchpad))));
  }

  const check = {
    has_written: testUser !== undefined,
    has_passed: findings.every(({ verdict }) => verdict !== 'fail'),
  };

  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .insertInto('wiw_checks')
      .values({ ...check, findings: JSON.stringify(findings) })
      .execute(),
  );

  return { ...check, findings, ran_at: new Date() };
}

/** A check that only reads says nothing of the writes that an earlier one found to fail, for as long as any are made. */
export async function findDecidingCheck(db: Db): Promise<Check | undefined> {
  const writing = await findLastCheck(db, { hasWritten: true });
  const stillCounts = writing?.has_passed === false && pushesChanges(await getMode(db, 'mirror'));

  return stillCounts ? writing : findLastCheck(db);
}

export function findLastCheck(db: Db, { hasWritten = false } = {}): Promise<Check | undefined> {
  return db
    .selectFrom('wiw_checks')
    .selectAll()
    .where('has_written', 'in', [true, hasWritten])
    .$castTo<Check>()
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
}
