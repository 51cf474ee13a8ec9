import type { Db } from '@/db/client';
import { type Tx, transact } from '@/db/transact';
import { markLeaving } from '@/lib/outbox/marks';
import { type Message, Undeliverable } from '@/lib/outbox/message';
import { WHEN_I_WORK } from '../actor';
import type { Answer, WiwApi } from '../api/client';
import { sendWrite, type WriteInput, type WriteKind } from '../api/writes';
import type { Connection } from '../connection';

/** What delivering one message is done with. */
export interface Delivery {
  db: Db;
  api: WiwApi;
  message: Message;
  /** Writes to When I Work, having first noted that a write is leaving. */
  send(kind: WriteKind, input: WriteInput): Promise<Answer>;
  /** A transaction in the name of whoever made the change. */
  asAuthor<T>(work: (tx: Tx) => Promise<T>): Promise<T>;
  /** A transaction for what others did in When I Work, and the delivery merely came upon. */
  asFound<T>(work: (tx: Tx) => Promise<T>): Promise<T>;
}

export function createDelivery({ db, client }: Connection, message: Message): Delivery {
  const api = client('background');
  const request = { id: message.request_id ?? `outbox-${message.id}` };
  const author = { id: message.actor_id, name: message.actor_name };

  return {
    db,
    api,
    message,

    async send(kind, input) {
      await markLeaving(db, message);
      return sendWrite(api, kind, input);
    },

    asAuthor: (work) => transact(db, { actor: author, source: 'job', request }, work),
    asFound: (work) =>
      transact(db, { actor: WHEN_I_WORK, source: 'scan', request: { id: `outbox-${message.id}` } }, work),
  };
}

type Directory = 'people' | 'hospitals' | 'regions' | 'positions';

/** When I Work's id for one of Locum's records. None is 0. */
export async function getWiwId(db: Db, table: Directory, id: number | null): Promise<number> {
  if (id === null) return 0;

  const { wiw_id, name } = await db
    .selectFrom(table)
    .select(['wiw_id', 'name'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  if (wiw_id === null) throw new Undeliverable(`When I Work has never heard of ${name}.`);

  return wiw_id;
}
