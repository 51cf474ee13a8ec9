import type { Command } from 'commander';
import { demoCommand } from '@/cli/demo/command';
import { devCommand } from '@/cli/demo/dev-command';
import { adoptDemoSettings } from '@/cli/demo/settings';
import { PlainError } from '@/lib/plain-error';
import { modeCommand } from './mode';
import { scanCommand } from './scan';
import { wiwCommand } from './wiw';

/** The commands and options that need When I Work, or its simulator. */
export function wiwCommands(program: Command): void {
  for (const define of [demoCommand, devCommand, demoOption, scanCommand, modeCommand, wiwCommand])
    define(program);
}

function demoOption(program: Command): void {
  program
    .option('--demo', 'work on the running demo instead of the real company')
    .hook('preAction', async (_, command) => {
      if (!program.opts().demo || ['demo', 'dev'].includes(command.name())) return;
      if (command.name() === 'start')
        throw new PlainError('--demo does not go with start: the command for that is `demo`.');

      await adoptDemoSettings();
    });
}
