import { sql } from 'kysely';
import { z } from 'zod';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Mode } from '@/lib/company/mode';
import { holdMode, isSystemOfRecord } from '@/lib/company/mode';
import { requestJob } from '@/lib/jobs/request';
import { isSameValue, withDates } from '@/lib/records';
import { type Message, UNDELIVERED } from './message';
import { type Draft, queueMessages } from './queue';

/**
 * A change that the system of record must hear of. It carries the values before as well as after, so that it can be
 * repeated safely, and so that a change made over there meanwhile is noticed and not overwritten.
 */
export interface Push<T> {
  id: number;
  /** The fields that changed. */
  fields: (keyof T & string)[];
  /** The whole record before and after. Before its creation there is none. */
  was: T | null;
  now: T;
  /** The punch that caused it, if one did. */
  punchId?: number;
  /** For one place of a shift of several: that shift. */
  placeOf?: number;
  /** For the shift that is left: the place. This push sends nothing, and keeps its count and its line until that has gone. */
  gavePlaceTo?: number;
  /** The offer or swap that it carries out. Giving up one of its pushes undoes them all. */
  requestId?: number;
  /** For half of a swap: the other shift, whose earlier pushes go first. */
  swappedFor?: number;
  /** The offer or swap whose half-done work it takes back. */
  undoes?: number;
  /** The bid that it gives its shift to. */
  bidId?: number;
  /** Another record of its kind, whose earlier pushes go first. */
  follows?: number;
}

/** The kinds of push, each with the table of its records. Whatever handles pushes has a `Record<Subject, …>`. */
export const PUSH_TABLES = { shift: 'shifts', 'time entry': 'time_entries', 'time off': 'requests' } as const;

export type Subject = keyof typeof PUSH_TABLES;

/** Undefined for a message that is no push of a known kind. */
export function findSubject({ channel, kind }: Message): Subject | undefined {
  return channel === 'push' && Object.hasOwn(PUSH_TABLES, kind) ? (kind as Subject) : undefined;
}

export interface PendingPush<T> extends Push<T> {
  message: Message;
}

interface Change<T> extends Omit<Push<T>, 'fields'> {
  subject: Subject;
  summary: string;
}

/** Queues nothing when Locum is itself the system of record, or when none of `synced` changed. */
export function queuePush<T>(
  tx: Tx,
  mode: Mode,
  synced: readonly (keyof T & string)[],
  change: Change<T>,
): Promise<void> {
  return queuePushes(tx, mode, synced, [change]);
}

/** The same for many changes, in their order. */
export async function queuePushes<T>(
  tx: Tx,
  mode: Mode,
  synced: readonly (keyof T & string)[],
  changes: Change<T>[],
): Promise<void> {
  const drafts = changes.flatMap(({ subject, summary, ...push }): Draft[] => {
    const fields = synced.filter((field) => !push.was || !isSameValue(push.was[field], push.now[field]));
    if (fields.length === 0) return [];

    const partner = push.placeOf ?? push.gavePlaceTo ?? push.swappedFor ?? push.follows;

    return [
      {
        channel: 'push',
        kind: subject,
        record: `${subject} ${push.id}`,
        waitsFor: partner ? `${subject} ${partner}` : undefined,
        summary,
        payload: { ...push, fields },
      },
    ];
  });

  if (drafts.length === 0 || (isSystemOfRecord(mode) && (await holdMode(tx, mode)) === mode)) return;

  await queueMessages(tx, drafts);
}

/** Once part of a push is done, what is left of it is an ordinary change to the record as it then stands. */
export async function restatePush<T>(
  tx: Tx,
  { id }: Message,
  rest: Pick<Push<T>, 'was' | 'fields'>,
): Promise<void> {
  await tx
    .updateTable('outbox')
    .set({ payload: sql`payload || ${JSON.stringify(rest)}::jsonb` })
    .where('id', '=', id)
    .execute();
}

export async function reloadPush<T>(db: Db, { id }: Message): Promise<Push<T>> {
  return readPush(await db.selectFrom('outbox').selectAll().where('id', '=', id).executeTakeFirstOrThrow());
}

/** Sets when a punch's push first leaves. */
export async function schedulePunchPush(
  tx: Tx,
  punch: { id: number; entry_id: number },
  dueAt: Date,
): Promise<void> {
  const { numUpdatedRows } = await tx
    .updateTable('outbox')
    .set({ due_at: dueAt })
    .where('record', '=', `time entry ${punch.entry_id}`)
    .where('state', '=', 'waiting')
    .where('attempts', '=', 0)
    .where(sql<boolean>`payload ->> 'punchId' = ${String(punch.id)}`)
    .executeTakeFirstOrThrow();

  if (numUpdatedRows > 0n) await requestJob(tx, 'deliver-outbox');
}

/** The pushes about these records that have not been delivered, oldest first. */
export async function listPendingPushes<T>(
  db: Db,
  subject: Subject,
  ids: number[],
): Promise<PendingPush<T>[]> {
  if (ids.length === 0) return [];

  const messages = await db
    .selectFrom('outbox')
    .selectAll()
    .where((eb) => eb('record', '=', eb.fn.any(eb.val(ids.map((id) => `${subject} ${id}`)))))
    .where('state', 'in', UNDELIVERED)
    .orderBy('id')
    .execute();

  return messages.map((message) => ({ ...readPush<T>(message), message }));
}

const push = z.object({
  id: z.number(),
  fields: z.array(z.string()),
  was: z.record(z.string(), z.unknown()).transform(withDates).nullable(),
  now: z.record(z.string(), z.unknown()).transform(withDates),
  punchId: z.number().optional(),
  placeOf: z.number().optional(),
  gavePlaceTo: z.number().optional(),
  requestId: z.number().optional(),
  swappedFor: z.number().optional(),
  undoes: z.number().optional(),
  bidId: z.number().optional(),
  follows: z.number().optional(),
});

export function readPush<T>(message: Message): Push<T> {
  // Only queuePush writes these, from a T.
  return push.parse(message.payload) as Push<T>;
}

/** @deprecated Use `readPush`. */
export const pushOf = readPush;
