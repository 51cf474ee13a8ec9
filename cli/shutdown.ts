import { reasonOf } from '@/lib/plain-error';
import { SECOND } from '@/lib/time/spans';
import { say } from './terminal';

const cleanUps: (() => unknown)[] = [];
let ending: Promise<never> | undefined;

/** What was opened last is closed first. */
export function onShutdown(cleanUp: () => unknown): void {
  cleanUps.push(cleanUp);
}

export function isShuttingDown(): boolean {
  return ending !== undefined;
}

/** Closes everything and ends the process. Only the first call counts. */
export function shutDown(exitCode: number): Promise<never> {
  ending ??= Promise.resolve().then(() => closeAll(exitCode));
  return ending;
}

/** For a server, being told to stop is the normal end. For any other command it means that the work was not done. */
export function shutDownOnSignals(exitCode: () => number): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => shutDown(exitCode()));

  // npm cannot pass on a `kill -9`. Left behind, this process would keep the port from the next start.
  if (process.env.npm_lifecycle_event) {
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && shutDown(1), SECOND / 4).unref();
  }
}

async function closeAll(exitCode: number): Promise<never> {
  for (let cleanUp = cleanUps.pop(); cleanUp; cleanUp = cleanUps.pop()) {
    try {
      await cleanUp();
    } catch (error) {
      say(`While stopping: ${reasonOf(error)}`);
    }
  }

  // Output to a pipe may still be on its way.
  await new Promise((resolve) => process.stdout.write('', resolve));
  process.exit(exitCode);
}
