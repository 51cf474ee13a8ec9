import type { Command } from 'commander';
import { openLocum } from '@/cli/open-locum';
import { print } from '@/cli/terminal';

export function migrateCommand(program: Command): void {
  program
    .command('migrate')
    .description('bring the database up to date, as every other command also does')
    .action(async () => {
      await openLocum();
      print('The database is up to date.');
    });
}
