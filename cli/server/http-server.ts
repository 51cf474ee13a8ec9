import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import { listen } from '@/cli/ports';
import { onShutdown } from '@/cli/shutdown';
import type { GivenSettings } from '@/lib/settings/settings';
import { SECOND } from '@/lib/time/spans';

/** Long enough for a take that is waiting on When I Work. */
const GRACE = 25 * SECOND;

export interface HttpServer {
  port: number;
  /** Hands every request from now on to the app. */
  handleWith(listener: RequestListener): void;
}

/** Takes the port first of all, so that a taken one is reported before the slow parts of a start. */
export async function openHttpServer(
  { port, host }: Pick<GivenSettings, 'port' | 'host'>,
  maxHeaderSize?: number,
): Promise<HttpServer> {
  let answer: RequestListener = answerStarting;
  const openResponses = new Set<ServerResponse>();

  const server = createServer({ maxHeaderSize }, (request, response) => {
    openResponses.add(response);
    response.once('close', () => openResponses.delete(response));
    answer(request, response);
  });

  // Longer than a proxy keeps an idle connection, so that it never sends into one that is being closed.
  server.keepAliveTimeout = 65 * SECOND;

  // A server whose npm was killed needs a moment to notice and let go.
  await pRetry(() => listen(server, port, host), { retries: 3, factor: 1, minTimeout: 300 });

  async function close(): Promise<void> {
    server.close();
    answer = answerStarting;

    // A stream never ends by itself, and its browser will reconnect.
    const finite = [...openResponses].filter(
      (response) => !response.req.headers.accept?.includes('text/event-stream'),
    );
    await Promise.race([Promise.all(finite.map((response) => once(response, 'close'))), sleep(GRACE)]);

    server.closeAllConnections();
  }

  return {
    port: (server.address() as AddressInfo).port,

    handleWith(listener) {
      answer = listener;
      onShutdown(close);
    },
  };
}

export const answerStarting: RequestListener = (_, response) => {
  response.writeHead(503, {
    'Content-Type': 'text/plain',
    'Retry-After': '2',
    Refresh: '2',
    Connection: 'close',
  });
  response.end('Locum is starting. This page will reload by itself.\n');
};
