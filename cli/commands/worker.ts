import type { Command } from 'commander';
import { WORKER_COMMAND } from '@/cli/server/worker/protocol';

export function workerCommand(program: Command): void {
  program.command(`${WORKER_COMMAND} <build>`, { hidden: true }).action(async (buildId: string) => {
    const { runWorker } = await import('@/cli/server/worker/run-worker');

    await runWorker(buildId);
  });
}
