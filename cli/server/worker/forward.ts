import {
  Agent,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
  request as send,
} from 'node:http';
import { finished } from 'node:stream';
import { answerStarting } from '../http-server';
import { KEY_HEADER, MAX_HEADER_SIZE, type WorkerAddress } from './protocol';

/** Idle connections are dropped well before the worker would close them. */
const agent = new Agent({ keepAlive: true, timeout: 30_000 });

/** These are about one connection, and the next has its own. */
const HOP_HEADERS = ['connection', 'keep-alive', 'upgrade', 'expect'];

/** Has the worker answer a request. Both bodies are streamed. */
export function forward(request: IncomingMessage, response: ServerResponse, worker?: WorkerAddress): void {
  if (!worker) {
    answerStarting(request, response);
    return;
  }

  const passed = send({
    agent,
    host: '127.0.0.1',
    port: worker.port,
    maxHeaderSize: MAX_HEADER_SIZE,
    method: request.method,
    path: request.url,
    headers: { ...withoutHopHeaders(request.headers), [KEY_HEADER]: worker.key },
  });

  passed.once('response', (answer) => {
    const { 'transfer-encoding': _, ...headers } = withoutHopHeaders(answer.headers);

    response.writeHead(answer.statusCode ?? 502, headers);
    answer.pipe(response, { end: false });

    finished(answer, (error) => (error ? cutOff(response) : end()));
  });

  passed.on('error', () => {
    if (response.headersSent) return;

    response.writeHead(502, { 'Content-Type': 'text/plain' });
    response.write('Locum was interrupted. Reload the page to see whether your change was saved.\n');
    end();
  });

  // The rest of a body that the worker did not want is read first, or its sender would never see the answer.
  function end(): void {
    if (request.complete || !request.headers['content-length']) response.end();
    else finished(request.unpipe().resume(), () => response.end());
  }

  response.once('close', () => {
    if (!passed.writableFinished || !response.writableFinished) passed.destroy();
  });

  request.pipe(passed);
}

/** Half a payroll file must not look whole. To a proxy that speaks HTTP/1.0, it would after an orderly close. */
function cutOff(response: ServerResponse): void {
  response.socket?.resetAndDestroy();
  response.destroy();
}

function withoutHopHeaders(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_HEADERS.includes(name)));
}
