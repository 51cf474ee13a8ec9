import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { lock } from '@/db/locks';
import type { Origin, Tx } from '@/db/transact';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { SUBJECTS } from '@/lib/audit/kinds';
import { nameSubjects } from '@/lib/audit/subjects';
import { getMode, setMode } from '@/lib/company/mode';
import { log } from '@/lib/log';
import { IS_FIRST_IN_LINE } from '@/lib/outbox/message';
import { PlainError } from '@/lib/plain-error';
import { before, MINUTE } from '@/lib/time/spans';
import { WHEN_I_WORK } from '../actor';
import type { Connection } from '../connection';
import { followDirectory, listDifferences, revokeRolesOfDismissed } from '../listeners/directory';
import { accounts, DIRECTORY } from '../mirror/entities/directory';
import { ingest, lockMirror } from '../mirror/ingest';
import { fetchList, type Reading } from '../mirror/reading';
import { listSwapWarnings } from '../swaps';
import { listAdded, listUndone, type Mention, MOST_NAMED, withRestCounted } from './directory-changes';
import { listEntryChanges } from './entry-changes';
import type { Outstanding } from './outstanding';
import {
  handBackRequests,
  listReturningAvailability,
  listTimeOffChanges,
  listUnsendable,
} from './request-changes';
import { listShiftChanges } from './shift-changes';

/** The start of the request id of every push that going back queues. */
const RETURN = 'going-back-';

/** What going back would do. */
export interface ReturnPlan {
  shifts: number;
  entries: number;
  timeOff: number;
  /** The shifts, entries and time off that cannot be sent yet. */
  heldBack: number;
  /** The first few of those that will be sent. */
  sent: Mention[];
  /** What When I Work cannot take, and why. */
  stuck: Mention[];
  /** The edits to records that When I Work owns, which will follow it again. */
  undone: Mention[];
}

export type { Mention };

/** It is worked out from the mirror, which has not changed since the cutover, so it asks When I Work nothing. */
export function previewReturn(db: Db): Promise<ReturnPlan> {
  return transact(db, HOUSEKEEPING, async (tx) => {
    const since = await findCutoverTime(tx);
    const changes = await listOutstanding(tx, since);
    const sendable = changes.filter((change) => !change.obstacle);

    return {
      shifts: sendable.filter(({ table }) => table === 'shifts').length,
      entries: sendable.filter(({ table }) => table === 'time_entries').length,
      timeOff: sendable.filter(({ table }) => table === 'requests').length,
      heldBack: changes.length - sendable.length,
      sent: await describeChanges(tx, sendable),
      stuck: [
        ...(await describeChanges(
          tx,
          changes.filter((change) => change.obstacle),
        )),
        ...(await listAdded(tx, since)),
        ...(await listUnsendable(tx, new Date())),
      ],
      undone: [...(await listUndone(tx)), ...(await listReturningAvailability(tx))],
    };
  });
}

/** The mode and the pushes change together, so no scan can run in between and overwrite the newer data. */
export function goBack(db: Db, origin: Origin, mode: 'coexist' | 'mirror'): Promise<void> {
  const request = { ...origin.request, id: `${RETURN}${randomUUID()}` };

  return transact(db, { ...origin, request }, async (tx) => {
    await lockMirror(tx);
    await lock(tx, 'people');

    // First, since it waits for the changes in progress that will queue no push of their own.
    await setMode(tx, mode);

    const changes = await listOutstanding(tx, await findCutoverTime(tx));
    for (const change of changes) await change.prepare?.();
    for (const change of changes) await change.queue();

    await handBackRequests(tx);
    await revokeRolesOfDismissed(tx, await listDifferences(tx));
  });
}

/**
 * After going back, the fields that When I Work owns follow it again. It is read first, since the mirror is as old as
 * the cutover, and would bring back a doctor who has left both apps. False if that is left to the next scan.
 */
export async function catchUpDirectory({ db, client }: Connection): Promise<boolean> {
  try {
    const readings: Reading[] = [];
    for (const entity of [accounts, ...DIRECTORY]) readings.push(await fetchList(client('urgent'), entity));

    await transact(db, { actor: WHEN_I_WORK, source: 'scan' }, async (tx) => {
      await ingest(tx, readings);
      await followDirectory(tx);
    });

    return true;
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;

    log.warn({ error }, "When I Work's people and places could not be read after going back");
    return false;
  }
}

/** Scans are skipped until each of those pushes has been tried. */
export async function isGoingBack(db: Db): Promise<boolean> {
  const untried = await db
    .selectFrom('outbox')
    .select('id')
    .where('channel', '=', 'push')
    .where('state', '=', 'waiting')
    .where('attempts', '=', 0)
    .where('request_id', 'like', `${RETURN}%`)
    .where(IS_FIRST_IN_LINE)
    .limit(1)
    .executeTakeFirst();

  return untried !== undefined && (await getMode(db, 'mirror')) === 'coexist';
}

async function listOutstanding(tx: Tx, since: Date): Promise<Outstanding[]> {
  // The minute is for a change that began just before the cutover. One that did reach When I Work compares as equal.
  const changedIn = async (table: string): Promise<number[]> => {
    const rows = await tx
      .selectFrom('audits')
      .select('record_id')
      .distinct()
      .where('table_name', '=', table)
      .where('created_at', '>=', before(since, MINUTE))
      .execute();

    return rows.map((row) => row.record_id);
  };

  const shifts = await listShiftChanges(tx, await changedIn('shifts'), since);

  const entries = await listEntryChanges(tx, await changedIn('time_entries'), shifts);

  return [...shifts, ...entries, ...(await listTimeOffChanges(tx, await changedIn('requests')))];
}

/** The Unix epoch, for a company that started in standalone. */
async function findCutoverTime(db: Db): Promise<Date> {
  const cutover = await db
    .selectFrom('audits')
    .select('created_at')
    .where('table_name', '=', 'company')
    .where(sql<boolean>`new_values ->> 'mode' = 'standalone' and old_values ->> 'mode' is not null`)
    .orderBy('created_at', 'desc')
    .limit(1)
    .executeTakeFirst();

  return cutover?.created_at ?? new Date(0);
}

async function describeChanges(db: Db, changes: Outstanding[]): Promise<Mention[]> {
  const named = changes.slice(0, MOST_NAMED);
  const ids = named.map(({ id }) => id);
  const names = {
    shifts: await nameSubjects(db, 'shifts', ids),
    time_entries: await nameSubjects(db, 'time_entries', ids),
  };

  const swaps = await listSwapWarnings(db, ids);

  const mentions = named.map(({ table, id, name, isNew, isRemoved, obstacle }) => ({
    subject: (table === 'requests' ? name : names[table].get(id)) ?? '',
    href: table === 'requests' ? undefined : `${SUBJECTS[table]}/${id}`,
    remark: [
      obstacle ??
        (isNew
          ? 'New'
          : isRemoved
            ? `To be ${table === 'requests' ? 'closed' : 'deleted'} there`
            : 'Changed'),
      table === 'shifts' && swaps.get(id),
    ]
      .filter(Boolean)
      .join('. '),
  }));

  return withRestCounted(mentions, changes.length);
}
