import { onShutdown } from '@/cli/shutdown';
import { sharedNotifications } from '@/db/notifications';
import type { Locum } from '@/lib/wiring';
import { ensureBuilt } from './build';
import { logTheConsole } from './console';
import type { HttpServer } from './http-server';
import { openNextApp } from './next-app';

/** Builds the app if need be, and serves it and runs its jobs in this process. */
export async function serve(httpServer: HttpServer, locum: Locum): Promise<void> {
  const { settings } = locum;
  const buildId = await ensureBuilt();
  logTheConsole();

  const { startJobs } = await import('@/inngest/start-jobs');
  const app = await openNextApp(settings, { buildId, isDev: false });

  const stopJobs = await startJobs(locum);
  onShutdown(() => sharedNotifications(settings.databaseUrl).close());
  onShutdown(stopJobs);

  httpServer.handleWith(app);
}
