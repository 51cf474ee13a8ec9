import type { Command } from 'commander';
import { prepareBinaries } from '@/cli/database/binaries';
import { ensureBuilt } from '@/cli/server/build';
import { print } from '@/cli/terminal';

export function buildCommand(program: Command): void {
  program
    .command('build')
    .description('build ahead of time, so that start writes only to DATA_DIR')
    .action(async () => {
      const buildId = await ensureBuilt();

      // A company with its own database needs no PostgreSQL binaries, and `start` says what is wrong if it does.
      await prepareBinaries().catch(() => undefined);

      print(`Build ${buildId} is ready.`);
    });
}
