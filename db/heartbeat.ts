import type { Socket } from 'node:net';
import type pg from 'pg';

/** Two of these pass before a dead connection is closed, and at most one more in each attempt to replace it. */
export const PATIENCE_MS = 15_000;

/**
 * Closes a connection that has gone silent, which a firewall or a failover can cause without telling either end. After
 * `patienceMs` of quiet it is asked something, and has as long again to answer. Not for connections with slow queries.
 */
export function closeWhenSilent(client: pg.Client, patienceMs: number): void {
  const socket = client.connection.stream as Socket;

  socket.setTimeout(patienceMs);
  socket.on('timeout', () => {
    const deadline = setTimeout(() => socket.destroy(), patienceMs).unref();
    socket.once('data', () => clearTimeout(deadline));

    client.query('select').catch(() => {});
  });
}
