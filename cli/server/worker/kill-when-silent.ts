import type { ChildProcess } from 'node:child_process';
import { log } from '@/lib/log';
import { SECOND } from '@/lib/time/spans';

/** Pings are counted, and not timed, so that a machine that was asleep does not look like a stuck worker. */
const MOST_UNANSWERED = 12;

/** A worker that is stuck would stop the jobs while the health check, which the server answers, stayed well. */
export function killWhenSilent(child: ChildProcess, pingEvery = 10 * SECOND): void {
  let unanswered = 0;

  const timer = setInterval(() => {
    unanswered += 1;

    // The callback takes the error of a channel that has just closed.
    if (unanswered <= MOST_UNANSWERED) return child.send('ping', () => {});

    log.error('The worker process has stopped answering');
    return child.kill('SIGKILL');
  }, pingEvery);

  child.on('message', () => {
    unanswered = 0;
  });
  child.once('exit', () => clearInterval(timer));
}
