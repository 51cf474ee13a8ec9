import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { pipeline, Transform } from 'node:stream';
import { listen } from '@/cli/ports';

export type Relay = Awaited<ReturnType<typeof startRelay>>;

/** The network between a browser and a server on loopback, which a test can cut. `roundTripMs` makes it a slow one. */
export async function startRelay({ roundTripMs = 0 } = {}) {
  const sockets = new Set<Socket>();
  let serverPort: number | undefined;

  const relay = createServer({ noDelay: true }, (socket) => {
    if (!serverPort) return socket.destroy();

    const toServer = connect({ host: '127.0.0.1', port: serverPort, noDelay: true });
    sockets.add(socket);

    const path = roundTripMs ? [delay(roundTripMs / 2), toServer, delay(roundTripMs / 2)] : [toServer];
    pipeline([socket, ...path, socket], () => sockets.delete(socket));
  });
  await listen(relay, 0, '127.0.0.1');

  function cut() {
    serverPort = undefined;
    for (const socket of sockets) socket.destroy();
  }

  return {
    url: `http://localhost:${(relay.address() as AddressInfo).port}`,
    cut,

    connectTo(server: { port: string }) {
      serverPort = Number(server.port);
    },

    async close() {
      cut();
      await once(relay.close(), 'close');
    },
  };
}

/** Each chunk is late by the same time, and none waits for the one before. */
function delay(milliseconds: number) {
  return new Transform({
    transform(chunk, _, done) {
      setTimeout(() => this.push(chunk), milliseconds);
      done();
    },
    flush: (done) => void setTimeout(done, milliseconds),
  });
}
