import { Command, CommanderError } from 'commander';
import { log } from '@/lib/log';
import { PlainError, reasonOf } from '@/lib/plain-error';
import { adminCommand } from './commands/admin';
import { backupCommands } from './commands/backup';
import { buildCommand } from './commands/build';
import { importCommand } from './commands/import';
import { migrateCommand } from './commands/migrate';
import { rolloutCommand } from './commands/rollout';
import { signInLinkCommand } from './commands/signin-link';
import { startCommand } from './commands/start';
import { statusCommand } from './commands/status';
import { workerCommand } from './commands/worker';
import { WORKER_COMMAND } from './server/worker/protocol';
import { isShuttingDown, shutDown, shutDownOnSignals } from './shutdown';
import { say } from './terminal';
import { wiwCommands } from './wheniwork/commands';

const COMMANDS = [
  startCommand,
  workerCommand,
  buildCommand,
  migrateCommand,
  adminCommand,
  signInLinkCommand,
  rolloutCommand,
  statusCommand,
  importCommand,
  backupCommands,
  wiwCommands,
];

const INTERRUPTED = 130;
let isServer = false;

const program = new Command('locum')
  .description('Shift scheduling for a relief-veterinarian company')
  .exitOverride()
  .hook('preAction', (_, command) => {
    isServer = ['start', 'demo', 'dev', WORKER_COMMAND].includes(command.name());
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
