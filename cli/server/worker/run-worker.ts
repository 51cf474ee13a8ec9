import { randomUUID, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { onShutdown } from '@/cli/shutdown';
import { openDatabase } from '@/db/client';
import { sharedNotifications } from '@/db/notifications';
import { startJobs } from '@/inngest/start-jobs';
import { PlainError } from '@/lib/plain-error';
import { readFullSettings } from '@/lib/settings/settings';
import { wire } from '@/lib/wiring';
import { logTheConsole } from '../console';
import { closeIfHalfRead } from '../guard';
import { openHttpServer } from '../http-server';
import { openNextApp } from '../next-app';
import { KEY_HEADER, MAX_HEADER_SIZE, type WorkerAddress } from './protocol';

/** Runs the jobs, and answers the requests that the server passes on. The server has migrated and built already. */
export async function runWorker(buildId: string): Promise<void> {
  if (!process.send) throw new PlainError('The server starts its worker by itself. Run `npm start`.');

  // The server was killed, perhaps while this was loading. Its work ends with it, and the next start resumes that.
  process.once('disconnect', () => process.exit(1));
  if (!process.connected) process.exit(1);

  const settings = readFullSettings(process.env);
  const httpServer = await openHttpServer({ host: '127.0.0.1', port: 0 }, MAX_HEADER_SIZE);
  logTheConsole();

  const app = await openNextApp(settings, { buildId, isDev: false });
  const stopJobs = await startJobs(wire(settings, openDatabase(settings.databaseUrl)));
  onShutdown(() => sharedNotifications(settings.databaseUrl).close());
  onShutdown(stopJobs);

  const address: WorkerAddress = { port: httpServer.port, key: randomUUID() };

  httpServer.handleWith((request, response) => {
    if (!takeKey(request, address.key)) return response.writeHead(403).end();

    closeIfHalfRead(request, response);
    return app(request, response);
  });

  process.send(address);
  process.on('message', () => process.send?.('pong'));
}

/** Whether the request has the key, which the app then does not see. */
function takeKey({ headers }: IncomingMessage, key: string): boolean {
  const given = Buffer.from(String(headers[KEY_HEADER]));
  delete headers[KEY_HEADER];

  return given.length === key.length && timingSafeEqual(given, Buffer.from(key));
}
