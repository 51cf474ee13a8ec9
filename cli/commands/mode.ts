import type { Command } from 'commander';
import { commandOrigin, openLocum } from '@/cli/open-locum';
import { confirm, print, say } from '@/cli/terminal';
import { transact } from '@/db/transact';
import { MODE_NAMES, MODES, type Mode, setMode } from '@/lib/company/mode';
import { PlainError } from '@/lib/plain-error';
import { asOneOf } from './arguments';

export function modeCommand(program: Command): void {
  program
    .command('mode')
    .description('print the mode, or set it')
    .argument('[name]', MODE_NAMES.join(', '), asOneOf(MODE_NAMES))
    .option('--force', 'do not ask for confirmation')
    .action(async (wanted: Mode | undefined, { force }: { force?: boolean }) => {
      const locum = await openLocum();

      if (wanted && wanted !== 'standalone' && !locum.wiw) {
        throw new PlainError(
          `The mode ${wanted} needs When I Work: set WIW_KEY, WIW_EMAIL and WIW_PASSWORD.`,
        );
      }

      if (wanted) {
        const isAgreed =
          force || wanted === (await locum.mode()) || (await confirm(`${MODES[wanted]}. Go on?`));
        if (!isAgreed)
          throw new PlainError('The mode was not changed. To change it without being asked, add --force.');

        await transact(locum.db, commandOrigin('mode'), (tx) => setMode(tx, wanted));
      }

      const mode = await locum.mode();
      print(mode);
      say(`${MODES[mode]}.`);
    });
}
