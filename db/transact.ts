import { sql, type Transaction } from 'kysely';
import type { Db } from './client';
import type { DB } from './types';

/** Who made a change: a person, or a system user, which has a name and no id. */
export interface Actor {
  id: number | null;
  name: string;
}

export const SYSTEM: Actor = { id: null, name: 'system' };

export interface RequestDetails {
  id: string;
  url?: string;
  address?: string;
  userAgent?: string;
}

/** All that the audit trail records about where a change came from. */
export interface Origin {
  actor: Actor;
  source: 'app' | 'scan' | 'webhook' | 'job' | 'command';
  request?: RequestDetails;
}

/** For writes to bookkeeping tables, which the audit trail leaves out. */
export const HOUSEKEEPING: Origin = { actor: SYSTEM, source: 'job' };

declare const attributed: unique symbol;

/** A transaction that knows its actor. Only `transact` makes one, and everything that writes asks for one. */
export type Tx = Transaction<DB> & { readonly [attributed]: true };

/** Runs `work` in a transaction whose changes the audit triggers attribute to `origin`. */
export function transact<T>(db: Db, origin: Origin, work: (tx: Tx) => Promise<T>): Promise<T> {
  const { actor, source, request } = origin;

  return db.transaction().execute(async (tx) => {
    // `true` ends each setting with the transaction, so the next user of a pooled connection inherits nothing.
    await sql`
      select
        set_config('locum.actor_id', ${actor.id?.toString() ?? ''}, true),
        set_config('locum.actor_name', ${actor.name}, true),
        set_config('locum.source', ${source}, true),
        set_config('locum.request_id', ${request?.id ?? ''}, true),
        set_config('locum.url', ${request?.url ?? ''}, true),
        set_config('locum.ip_address', ${request?.address ?? ''}, true),
        set_config('locum.user_agent', ${request?.userAgent ?? ''}, true)
    `.execute(tx);

    return work(tx as Tx);
  });
}

/** Attributes part of a transaction to another actor, for side effects that are not the person's own change. */
export async function asActor<T>(tx: Tx, actor: Actor, work: () => Promise<T>): Promise<T> {
  const setActor = ({ id, name }: Actor): Promise<unknown> =>
    sql`
      select set_config('locum.actor_id', ${id?.toString() ?? ''}, true), set_config('locum.actor_name', ${name}, true)
    `.execute(tx);

  const original = await getActor(tx);

  await setActor(actor);
  const result = await work();
  await setActor(original);

  return result;
}

/** The actor to whom the transaction's changes are attributed. */
export function getActor(tx: Tx): Promise<Actor> {
  return tx
    .selectNoFrom([
      sql<number | null>`nullif(current_setting('locum.actor_id'), '')::bigint`.as('id'),
      sql<string>`current_setting('locum.actor_name')`.as('name'),
    ])
    .executeTakeFirstOrThrow();
}
