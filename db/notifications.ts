import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import pg from 'pg';
import { closeWhenSilent, PATIENCE_MS } from './heartbeat';
import type { Tx } from './transact';

const CHANNELS = ['offers', 'requests', 'jobs'] as const;
const RECONNECT_MS = 1000;

type Channel = (typeof CHANNELS)[number];

/** Null says that the connection has just been made, so anything before it may have been missed. */
type Handler = (payload: string | null) => void;

export interface Notifications {
  /** Returns the function that unsubscribes. */
  subscribe(channel: Channel, handler: Handler): () => void;
  close(): Promise<void>;
}

/** Sent when the transaction commits, and not at all if it does not. */
export async function notify(tx: Tx, channel: Channel, payload: string): Promise<void> {
  await sql`select pg_notify(${channel}, ${payload})`.execute(tx);
}

// The launcher and the app's bundles each have their own copy of this module.
const shared = globalThis as { locumNotifications?: Notifications };

/** This process's one listening connection. */
export function sharedNotifications(url: string): Notifications {
  shared.locumNotifications ??= listenForNotifications(url);
  return shared.locumNotifications;
}

/** Reconnects whenever the connection is lost, or has been silent for twice `patienceMs`. */
export function listenForNotifications(url: string, patienceMs = PATIENCE_MS): Notifications {
  const handlers = new EventEmitter().setMaxListeners(0);
  let client: pg.Client | undefined;
  let isClosed = false;

  async function listenUntilLost(): Promise<void> {
    const attempt = new pg.Client({
      connectionString: url,
      application_name: 'locum-listener',
      connectionTimeoutMillis: patienceMs,
    });
    client = attempt;

    const lost = new Promise((resolve) => attempt.once('end', resolve));
    attempt.on('notification', ({ channel, payload }) => handlers.emit(channel, payload ?? ''));
    attempt.on('error', () => {});

    await attempt.connect();
    closeWhenSilent(attempt, patienceMs);

    await attempt.query(CHANNELS.map((channel) => `listen ${channel}`).join(';'));
    for (const channel of CHANNELS) handlers.emit(channel, null);

    await lost;
  }

  async function keepListening(): Promise<void> {
    while (!isClosed) {
      await listenUntilLost().catch(hangUp);
      await sleep(RECONNECT_MS, undefined, { ref: false });
    }
  }

  async function hangUp(): Promise<void> {
    const ended = client?.end();

    // By itself pg would wait for the other end to hang up too, which a silent one never does.
    client?.connection.stream.destroy();
    await ended;
  }

  void keepListening();

  return {
    subscribe(channel, handler) {
      handlers.on(channel, handler);
      return () => handlers.off(channel, handler);
    },

    close() {
      isClosed = true;
      return hangUp();
    },
  };
}
