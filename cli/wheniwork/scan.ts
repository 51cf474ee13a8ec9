import type { Command } from 'commander';
import { commandOrigin, openLocum } from '@/cli/open-locum';
import { transact } from '@/db/transact';
import type { ScanKind } from '@/db/types';
import { confirmAllHeld, describeHold, findDeletingScan } from '@/lib/wheniwork/scans/holds';
import { SCAN_KINDS, SCAN_WORDS } from '@/lib/wheniwork/scans/kinds';
import type { Locum } from '@/lib/wiring';
import { print } from '../terminal';
import { requireConnection } from './connection';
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

        if (options.confirmDeletions) await confirmAndReport(locum, kind);
        await scanInForeground(locum, kind);
      });
  }
}

async function confirmAndReport(locum: Locum, kind: ScanKind): Promise<void> {
  const { db } = await requireConnection(locum);

  const holds = await transact(db, commandOrigin(`scan ${kind}`), confirmAllHeld);
  if (holds.length === 0) print('No deletions were held, so there was nothing to confirm.');

  for (const hold of holds) {
    const deleter = findDeletingScan(hold);
    const later = deleter === kind ? '' : ` The next ${SCAN_WORDS[deleter].name.toLowerCase()} deletes them.`;

    print(`Confirmed the deletion of ${describeHold(hold)}.${later}`);
  }
}
