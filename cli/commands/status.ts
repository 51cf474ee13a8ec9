import type { Command } from 'commander';
import { commandOrigin, openLocum } from '@/cli/open-locum';
import { print, showProgress } from '@/cli/terminal';
import { recalculateShifts } from '@/lib/shifts/recalculate';
import { countOf } from '@/lib/words';

export function statusCommand(program: Command): void {
  program
    .command('status')
    .description("work on shifts' statuses")
    .command('recalc')
    .description('work out every stored status afresh, and write those that differ')
    .action(async () => {
      const { db } = await openLocum();

      const { checked, changed } = await recalculateShifts(db, commandOrigin('status recalc'), {
        now: new Date(),
        onProgress: (soFar) => showProgress(`Checked ${countOf(soFar.checked, 'shift')}`),
      });

      print(`Checked ${countOf(checked, 'shift')} and changed ${changed.toLocaleString('en-US')}.`);
    });
}
