import { EventEmitter } from 'node:events';
import { sql } from 'kysely';
import pg from 'pg';
import type { Tx } from './transact';

const CHANNELS = ['offers', 'jobs'] as const;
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

export function listenForNotifications(url: string): Notifications {
  const handlers = new EventEmitter().setMaxListeners(0);
  let client: pg.Client;
  let isClosed = false;

  async function connect(): Promise<void> {
    if (isClosed) return;

    const attempt = new pg.Client({
      connectionString: url,
      application_name: 'locum-listener',
      keepAlive: true,
    });
    client = attempt;

    attempt.on('notification', ({ channel, payload }) => handlers.emit(channel, payload ?? ''));
    attempt.on('error', () => {});
    attempt.once('end', () => setTimeout(connect, RECONNECT_MS).unref());

    try {
      await attempt.connect();
      await attempt.query(CHANNELS.map((channel) => `listen ${channel}`).join(';'));
      for (const channel of CHANNELS) handlers.emit(channel, null);
    } catch {
      await attempt.end();
    }
  }

  void connect();

  return {
    subscribe(channel, handler) {
      handlers.on(channel, handler);
      return () => handlers.off(channel, handler);
    },

    close() {
      isClosed = true;
      return client.end();
    },
  };
}
