import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stopServer } from '@/cli/database/cluster';

/** An empty DATA_DIR. Removing it also stops any PostgreSQL that a failed test left running in it. */
export async function createDataFolder() {
  const path = await mkdtemp(join(tmpdir(), 'locum-data-'));

  return {
    path,

    /** The embedded server's process and port, as PostgreSQL itself wrote them down. */
    async postgres() {
      const lines = (await readFile(join(path, 'postgres/postmaster.pid'), 'utf8')).split('\n');

      return { pid: Number(lines[0]), port: Number(lines[3]) };
    },

    async remove() {
      await stopServer(join(path, 'postgres'));
      await stopServer(join(path, 'demo/postgres'));
      await rm(path, { recursive: true, force: true });
    },
  };
}
