import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { ROOT } from '@/cli/install.mjs';
import { onShutdown } from '@/cli/shutdown';
import { sharedNotifications } from '@/db/notifications';
import { log } from '@/lib/log';
import { harmlessPathOf } from '@/lib/requests/details';
import { REQUEST_HEADERS } from '@/lib/requests/headers';
import type { Settings } from '@/lib/settings/settings';
import type { Locum } from '@/lib/wiring';
import { ensureBuilt } from './build';
import { clientAddressOf } from './client-address';
import { logTheConsole } from './console';
import { guard } from './guard';
import type { HttpServer } from './http-server';

/** Builds the app if need be, and serves it and runs its jobs in this process. */
export async function serve(httpServer: HttpServer, locum: Locum): Promise<void> {
  const { settings } = locum;
  await ensureBuilt();
  logTheConsole();

  // The app reads its settings for itself, so it must find those that the launcher supplied.
  Object.assign(process.env, {
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    DATABASE_URL: settings.databaseUrl,
    AUTH_SECRET: settings.authSecret,
  });

  const { startJobs } = await import('@/inngest/start-jobs');
  const { default: next } = await import('next');
  const app = next({ dir: ROOT, dev: false, quiet: true, hostname: 'localhost', port: settings.port });
  await app.prepare();

  const handle = app.getRequestHandler();

  const stopJobs = await startJobs(locum);
  onShutdown(() => sharedNotifications(settings.databaseUrl).close());
  onShutdown(stopJobs);

  httpServer.handleWith((request, response) => {
    describe(request, response, settings);
    if (guard(request, response, settings)) void handle(request, response);
  });
}

function describe(request: IncomingMessage, response: ServerResponse, { trustedProxies }: Settings): void {
  const { headers, socket, url } = request;
  const id = randomUUID();

  headers[REQUEST_HEADERS.id] = id;
  headers[REQUEST_HEADERS.path] = url;
  headers[REQUEST_HEADERS.address] = clientAddressOf(
    socket.remoteAddress ?? '',
    headers['x-forwarded-for']?.toString(),
    trustedProxies,
  );

  response.setHeader(REQUEST_HEADERS.id, id);

  const startedAt = Date.now();

  response.once('finish', () => {
    const level = response.statusCode >= 500 ? 'warn' : 'debug';
    if (!log.isLevelEnabled(level)) return;

    const answered = {
      method: request.method,
      path: harmlessPathOf(url ?? '/'),
      status: response.statusCode,
    };
    log[level](
      { requestId: id, ...answered, milliseconds: Date.now() - startedAt },
      'A request was answered',
    );
  });
}
