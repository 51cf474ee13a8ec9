import { onShutdown } from '@/cli/shutdown';
import { sharedNotifications } from '@/db/notifications';
import type { Locum } from '@/lib/wiring';
import { ensureBuilt } from './build';
import { logTheConsole } from './console';
import type { HttpServer } from './http-server';
import { openNextApp } from './next-app';
import { withGuard } from './with-guard';
import { forward } from './worker/forward';
import { keepWorker } from './worker/keep-worker';
import { isWorkerPath } from './worker/paths';

/** Builds the app if need be, and serves it. A worker process takes the jobs and the office's requests. */
export async function serve(httpServer: HttpServer, locum: Locum): Promise<void> {
  const { settings } = locum;
  const buildId = await ensureBuilt();
  logTheConsole();

  const [worker, app] = await Promise.all([
    settings.hasWorkerProcess ? keepWorker(settings, buildId) : undefined,
    openNextApp(settings, { buildId, isDev: false }),
  ]);

  onShutdown(() => sharedNotifications(settings.databaseUrl).close());

  // A stream that opens before the listener connects must read everything again. The jobs connect it themselves, since
  // that is their cue to catch up.
  if (worker) {
    sharedNotifications(settings.databaseUrl);
  } else {
    const { startJobs } = await import('@/inngest/start-jobs');
    onShutdown(await startJobs(locum));
  }

  httpServer.handleWith(
    withGuard(settings, (request, response) =>
      worker && isWorkerPath(request.url)
        ? forward(request, response, worker.address)
        : app(request, response),
    ),
  );
}
