import { randomUUID } from 'node:crypto';
import type { Db } from '@/db/client';
import { whileHolding } from '@/db/locks';
import type { JobRun } from './job-run';

/** Runs a job's steps one after another in this process. If the process is killed, others can tell at once. */
export function runHere<T>(db: Db, job: (run: JobRun) => Promise<T>, key: string = randomUUID()): Promise<T> {
  const presence = `presence ${randomUUID()}`;

  return whileHolding(db, presence, () => job({ key, presence, step: (_name, work) => work() }));
}
