import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { log } from '@/lib/log';
import { redactPath } from '@/lib/requests/details';
import { REQUEST_HEADERS } from '@/lib/requests/headers';
import type { Settings } from '@/lib/settings/settings';
import { clientAddressOf } from './client-address';

/** Tells the app the request's id, path and sender, and logs its answer. */
export function describeRequest(
  request: IncomingMessage,
  response: ServerResponse,
  { trustedProxies }: Settings,
): void {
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
      path: redactPath(url ?? '/'),
      status: response.statusCode,
    };
    log[level](
      { requestId: id, ...answered, milliseconds: Date.now() - startedAt },
      'A request was answered',
    );
  });
}
