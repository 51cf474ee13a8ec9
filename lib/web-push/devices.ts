import type { Selectable } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { WebPushDevices } from '@/db/types';
import type { Subscription } from './subscription';

/** A browser that has web push turned on, for as long as its session lasts. */
export type WebPushDevice = Selectable<WebPushDevices>;

const MOST_DEVICES = 10;

/** A browser has one subscription, whoever is signed in. So this takes it from any other session that had it. */
export async function addDevice(tx: Tx, sessionId: number, subscription: Subscription): Promise<void> {
  if (!(await lockSession(tx, sessionId))) return;

  await tx
    .deleteFrom('web_push_devices')
    .where('session_id', '=', sessionId)
    .where('endpoint', '<>', subscription.endpoint)
    .execute();

  const device = { ...subscription, session_id: sessionId };

  await tx
    .insertInto('web_push_devices')
    .values(device)
    .onConflict((conflict) => conflict.column('endpoint').doUpdateSet(device))
    .execute();
}

/** Follows a browser whose subscription may have changed. False, with nothing turned on, if the session has no device. */
export async function renewDevice(tx: Tx, sessionId: number, subscription: Subscription): Promise<boolean> {
  await lockSession(tx, sessionId);
  if (!(await findDevice(tx, sessionId))) return false;

  await addDevice(tx, sessionId, subscription);

  return true;
}

export async function removeDevice(tx: Tx, sessionId: number): Promise<void> {
  await lockSession(tx, sessionId);
  await tx.deleteFrom('web_push_devices').where('session_id', '=', sessionId).execute();
}

export function findDevice(db: Db, sessionId: number): Promise<WebPushDevice | undefined> {
  return db.selectFrom('web_push_devices').selectAll().where('session_id', '=', sessionId).executeTakeFirst();
}

/** The latest used first. */
export function listWebPushDevices(db: Db, personId: number): Promise<WebPushDevice[]> {
  return selectLive(db, [personId])
    .selectAll('web_push_devices')
    .orderBy('last_seen_at', 'desc')
    .limit(MOST_DEVICES)
    .execute();
}

/** The ids of those of these people who have a device. */
export async function listSubscribers(db: Db, personIds: number[]): Promise<Set<number>> {
  const rows = await selectLive(db, personIds).select('person_id').distinct().execute();

  return new Set(rows.map((row) => row.person_id));
}

/** A session that has run out stays in its table until it is tidied away. */
function selectLive(db: Db, personIds: number[]) {
  return db
    .selectFrom('web_push_devices')
    .innerJoin('sessions', 'sessions.id', 'session_id')
    .where('person_id', '=', anyOf(personIds))
    .where('expires_at', '>', new Date());
}

/** False if it has ended meanwhile. */
async function lockSession(tx: Tx, id: number): Promise<boolean> {
  const session = await tx
    .selectFrom('sessions')
    .select('id')
    .where('id', '=', id)
    .forUpdate()
    .executeTakeFirst();

  return session !== undefined;
}
