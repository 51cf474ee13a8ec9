import { Command, CommanderError } from 'commander';
import { log } from '@/lib/log';
import { PlainError, reasonOf } from '@/lib/plain-error';
import { adminCommand } from './commands/admin';
import { backupCommands } from './commands/backup';
import { migrateCommand } from './commands/migrate';
import { modeCommand } from './commands/mode';
import { rolloutCommand } from './commands/rollout';
import { scanCommand } from './commands/scan';
import { signInLinkCommand } from './commands/signin-link';
import { startCommand } from './commands/start';
import { statusCommand } from './commands/status';
import { wiwCommand } from './commands/wiw';
import { demoCommand } from './demo/command';
import { adoptDemoSettings } from './demo/settings';
import { isShuttingDown, shutDown, shutDownOnSignals } from './shutdown';
import { say } from './terminal';

const COMMANDS = [
  startCommand,
  demoCommand,
  migrateCommand,
  scanCommand,
  adminCommand,
  signInLinkCommand,
  modeCommand,
  rolloutCommand,
  statusCommand,
  wiwCommand,
  backupCommands,
];

const INTERRUPTED = 130;
let isServer = false;

const program = new Command('locum')
  .description('Shift scheduling for a relief-veterinarian company')
  .option('--demo', 'work on the running demo instead of the real company')
  .exitOverride()
  .hook('preAction', async (_, command) => {
    isServer = ['start', 'demo'].includes(command.name());
    if (!program.opts().demo || command.name() === 'demo') return;
    if (isServer) throw new PlainError('--demo does not go with start: the command for that is `demo`.');

    await adoptDemoSettings();
  });

for (const define of COMMANDS) define(program);

shutDownOnSignals(() => (isServer ? 0 : INTERRUPTED));

try {
  await program.parseAsync();
  if (!isServer) await shutDown(0);
} catch (error) {
  if (error instanceof CommanderError) await shutDown(error.exitCode);

  if (!isShuttingDown()) {
    if (!(error instanceof PlainError)) log.error({ error }, 'The command failed');
    say(reasonOf(error));
  }
  await shutDown(1);
}
