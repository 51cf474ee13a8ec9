import type { Command } from 'commander';
import { commandOrigin, openLocum } from '@/cli/open-locum';
import { transact } from '@/db/transact';
import { confirmDeletions } from '@/lib/wheniwork/scans/deletions';
import { SCAN_KINDS, SCAN_WORDS } from '@/lib/wheniwork/scans/kinds';
import { scanInForeground } from './scan-in-foreground';

export function scanCommand(program: Command): void {
  const scan = program.command('scan').description('read When I Work now, in the foreground');

  for (const kind of SCAN_KINDS) {
    scan
      .command(kind)
      .description(SCAN_WORDS[kind].about.toLowerCase())
      .option('--confirm-deletions', 'agree to the deletions that an earlier scan held back')
      .action(async (options: { confirmDeletions?: boolean }) => {
        const locum = await openLocum();

        if (options.confirmDeletions) {
          await transact(locum.db, commandOrigin(`scan ${kind}`), (tx) => confirmDeletions(tx));
        }
        await scanInForeground(locum, kind);
      });
  }
}
