import type { Command } from 'commander';
import { serve } from '@/cli/server/serve';

export function demoCommand(program: Command): void {
  program
    .command('demo')
    .description('serve Locum on a simulated When I Work, with a fictional company')
    .option('--fresh', 'throw away what earlier demos did')
    .action(async ({ fresh = false }: { fresh?: boolean }) => {
      // Loaded only here, so that no other command has the simulator in memory.
      const { runDemo } = await import('./run-demo');
      await runDemo(fresh, serve);
    });
}
