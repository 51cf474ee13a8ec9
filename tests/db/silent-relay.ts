import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { listen } from '@/cli/ports';

/** The network to a database, which can stop forwarding and tell neither end, as a firewall or a failover does. */
export async function aSilentRelay(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port), noDelay: true };

  const sockets: Socket[] = [];
  const state = { isDown: false, unanswered: 0 };

  const keep = (socket: Socket) => sockets.push(socket.on('error', () => {}));

  const relay = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    keep(socket);

    if (state.isDown) {
      state.unanswered += 1;
      return;
    }

    const toDatabase = connect(target);
    keep(toDatabase);
    socket.pipe(toDatabase).pipe(socket);
  });
  await listen(relay, 0, '127.0.0.1');
  url.port = String((relay.address() as AddressInfo).port);

  onTestFinished(() => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  });

  return {
    url: url.href,
    /** While it `isDown`, new connections are accepted and never answered. */
    state,

    /** Stops forwarding on the connections that are open now, for good. */
    drop() {
      for (const socket of sockets) socket.unpipe();
    },
  };
}
