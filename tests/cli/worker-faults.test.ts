import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { forward } from '@/cli/server/worker/forward';
import { keepWorker } from '@/cli/server/worker/keep-worker';
import type { Settings } from '@/lib/settings/settings';
import { MINUTE } from '@/lib/time/spans';

async function listenWith(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');

  return (server.address() as AddressInfo).port;
}

/** Returns the port of a server that passes every request to this worker. */
async function forwardTo(worker: RequestListener) {
  const address = { port: await listenWith(worker), key: 'key' };

  return listenWith((request, response) => forward(request, response, address));
}

test('half an answer does not look whole, even over HTTP/1.0', async () => {
  let die = () => {};
  const port = await forwardTo((_, response) => {
    response.write('Half a payroll file');
    die = () => response.destroy();
  });

  const socket = connect(port, '127.0.0.1');
  socket.write('GET /admin HTTP/1.0\r\n\r\n');
  await once(socket, 'data');
  die();

  // There, an orderly close is what ends a whole answer.
  await expect(once(socket.resume(), 'end')).rejects.toThrow('ECONNRESET');
});

test('a body that its sender gives up half way does not reach the worker as whole', async () => {
  const seen: string[] = [];
  const port = await forwardTo((request) => {
    request.once('data', () => seen.push('data'));
    request.once('end', () => seen.push('end')).once('error', () => seen.push('error'));
  });

  const socket = connect(port, '127.0.0.1');
  socket.write('POST /api/import HTTP/1.1\r\nHost: locum\r\nTransfer-Encoding: chunked\r\n\r\n4\r\nHalf\r\n');
  await expect.poll(() => seen).toEqual(['data']);
  socket.destroy();

  await expect.poll(() => seen).toEqual(['data', 'error']);
});

test('a worker that hangs before it is ready is not waited for without end', async () => {
  const { execArgv } = process;
  process.execArgv = ['--import', 'data:text/javascript,await new Promise((end) => setTimeout(end, 20000))'];
  vi.stubGlobal('process', Object.create(process, { argv: { value: ['node', 'no such file'] } }));
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });

  const starting = keepWorker({} as Settings, 'build');
  vi.advanceTimersByTime(3 * MINUTE);

  vi.useRealTimers();
  vi.unstubAllGlobals();
  process.execArgv = execArgv;

  const outcome = Promise.race([starting, new Promise((resolve) => setTimeout(resolve, 10_000, 'waiting'))]);
  await expect(outcome).rejects.toThrow('could not start');
});
