import type { Command } from 'commander';
import { commandOrigin, openLocum } from '@/cli/open-locum';
import { scanInForeground } from '@/cli/scan-in-foreground';
import { transact } from '@/db/transact';
import type { ScanKind } from '@/db/types';
import { confirmDeletions } from '@/lib/wheniwork/scans/deletions';

const DESCRIPTIONS: [ScanKind, string][] = [
  ['shifts', 'mirror every shift, and the people and places that they name'],
];

export function scanCommand(program: Command): void {
  const scan = program.command('scan').description('read When I Work now, in the foreground');

  for (const [kind, description] of DESCRIPTIONS) {
    scan
      .command(kind)
      .description(description)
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
