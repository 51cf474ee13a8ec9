import type { Db } from '@/db/client';
import { whileHolding } from '@/db/locks';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { passGate } from '../api/gate';
import type { Connection } from '../connection';
import { SCRATCH_MARK } from '../scratch';
import type { Finding, Probe } from './finding';
import { ok, runCycle, runProbe } from './finding';
import { LOGIN, READING_PROBES } from './reading-probes';
import type { Scratchpad } from './scratchpad';
import { openScratchpad, wipe } from './scratchpad';
import { shiftCycle } from './shift-probes';
import { PUNCHES, timeCycle } from './time-probes';

export interface Check {
  ran_at: Date;
  has_written: boolean;
  has_passed: boolean;
  findings: Finding[];
}

const CLEAN_UP: Probe<Scratchpad> = {
  assumption: 'No scratch record is left behind',
  ifItFails: `Delete by hand, or by checking again, the shifts and times whose notes start "${SCRATCH_MARK}"`,
  run: async (scratchpad) =>
    ok(`${await wipe(scratchpad)} more deleted, none left`, 'The account is as it was.'),
};

/** Learns whether the account behaves as Locum assumes, and records what it found. It writes only with a test user. */
export async function checkAccount({ db, client, settings }: Connection, testUser?: string): Promise<Check> {
  await passGate(db, testUser ? 'write' : 'read');

  const reader = { api: client('background'), userId: settings.userId };
  const findings = [await runProbe(LOGIN, reader)];

  if (findings[0]?.verdict === 'ok') {
    const scratchpad = testUser ? await openScratchpad(reader, testUser) : undefined;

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

export function findLastCheck(db: Db): Promise<Check | undefined> {
  return db
    .selectFrom('wiw_checks')
    .selectAll()
    .$castTo<Check>()
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
}

async function tryWriting(scratchpad: Scratchpad): Promise<Finding[]> {
  const findings: Finding[] = [];

  try {
    for (const cycle of [shiftCycle(1), shiftCycle(2), timeCycle(), [PUNCHES]]) {
      // What a failed cycle left would be mistaken for the next one's own.
      if ((await runProbe(CLEAN_UP, scratchpad)).verdict === 'fail') break;

      findings.push(...(await runCycle(cycle, scratchpad)));
    }
  } finally {
    findings.push(await runProbe(CLEAN_UP, scratchpad));
  }

  return findings;
}
