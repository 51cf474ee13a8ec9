import type { Command } from 'commander';

export function devCommand(program: Command): void {
  program
    .command('dev')
    .description('serve the demo from source, with hot reload')
    .option('--fresh', 'throw away what earlier demos did')
    .action(async ({ fresh = false }: { fresh?: boolean }) => {
      const { runDemo } = await import('./run-demo');
      const { serveSource } = await import('@/cli/server/dev/serve-source');

      await runDemo(fresh, serveSource);
    });
}
