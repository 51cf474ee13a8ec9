import { readdirSync, readFileSync } from 'node:fs';
import { sql } from 'kysely';
import type { Db } from '@/db/client';

const POLL_MS = 1000;

/** In milliseconds. */
export interface ProcessorTime {
  app: number;
  database: number;
}

/** Follows an app process, and the PostgreSQL processes of its database. It reads /proc, so it needs Linux. */
export function watchProcessorTime(appPid: number, db: Db) {
  const backends = new Map<number, number>();

  async function readBackends() {
    const { rows } = await sql<{ pid: number }>`
      select pid from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()
    `.execute(db);

    for (const { pid } of rows) backends.set(pid, Math.max(backends.get(pid) ?? 0, readTime(pid)));
  }

  // A pool closes a connection that has been idle for some seconds, and its process's figure goes with it.
  const polling = setInterval(readBackends, POLL_MS);

  return {
    async read(): Promise<ProcessorTime> {
      await readBackends();

      return { app: readTime(appPid), database: [...backends.values()].reduce((sum, time) => sum + time, 0) };
    },

    stop: () => clearInterval(polling),
  };
}

/** Of all its threads. Zero for a process that has ended. */
function readTime(pid: number) {
  try {
    return readdirSync(`/proc/${pid}/task`)
      .map((thread) => Number.parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8'), 10))
      .reduce((sum, nanoseconds) => sum + nanoseconds / 1e6, 0);
  } catch {
    return 0;
  }
}
