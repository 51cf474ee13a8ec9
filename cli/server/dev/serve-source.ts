import { readFile } from 'node:fs/promises';
import { onShutdown } from '@/cli/shutdown';
import { sharedNotifications } from '@/db/notifications';
import type { Locum } from '@/lib/wiring';
import type { HttpServer } from '../http-server';
import { openNextApp } from '../next-app';
import { withGuard } from '../with-guard';
import { keepJobsCurrent } from './keep-jobs-current';

/** Serves the app from its source, with hot reload. Next keeps this work in `.next/dev`, apart from the build. */
export async function serveSource(httpServer: HttpServer, { settings }: Locum): Promise<void> {
  const app = withGuard(settings, await openNextApp(settings, { buildId: 'development', isDev: true }), true);
  const remover = await readFile(new URL('remove-service-worker.js', import.meta.url));

  onShutdown(() => sharedNotifications(settings.databaseUrl).close());
  onShutdown(keepJobsCurrent());

  httpServer.handleWith((request, response) => {
    if (request.url !== '/sw.js') return app(request, response);

    response.writeHead(200, { 'Content-Type': 'text/javascript', 'Cache-Control': 'no-store' }).end(remover);
  });
}
