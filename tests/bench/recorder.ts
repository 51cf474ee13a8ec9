import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, request as send } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { listen } from '@/cli/ports';

export interface Exchange {
  method?: string;
  path?: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
  status?: number;
  /** Of the answer's body, as it was sent. */
  bytes: number;
}

/** Stands before a server, and notes all that a browser asks of it, from a page or from a service worker. */
export async function startRecorder({ port }: { port: string }) {
  const exchanges: Exchange[] = [];

  const open = ({ method, path, headers, body }: Exchange) =>
    send({ host: '127.0.0.1', port, method, path, headers }).end(body);

  const recorder = createServer(async (request, response) => {
    const { method, url: path, headers } = request;
    const exchange: Exchange = { method, path, headers, body: await buffer(request), bytes: 0 };
    exchanges.push(exchange);

    open(exchange)
      .on('error', () => response.destroy())
      .on('response', (answer) => {
        exchange.status = answer.statusCode;
        response.writeHead(answer.statusCode!, answer.headers).flushHeaders();

        pipeline(answer, response, () => {});
        answer.on('data', (chunk) => (exchange.bytes += chunk.length));
      });
  });
  await listen(recorder, 0, '127.0.0.1');

  return {
    url: `http://localhost:${(recorder.address() as AddressInfo).port}`,

    /** All since it was last asked. */
    collect: () => exchanges.splice(0),

    /** Leaves out the streams, which do not end. */
    async replay(recorded: Exchange[]) {
      for (const exchange of recorded.filter(({ headers }) => headers.accept !== 'text/event-stream'))
        await buffer((await once(open(exchange), 'response'))[0]);
    },

    close: () => recorder.close().closeAllConnections(),
  };
}
