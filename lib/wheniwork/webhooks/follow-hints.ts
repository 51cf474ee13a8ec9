import type { Db } from '@/db/client';
import { databaseTime } from '@/db/clock';
import { unlessHeld } from '@/db/locks';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { requestJob } from '@/lib/jobs/request';
import { WHEN_I_WORK } from '../actor';
import { unless } from '../api/errors';
import type { Connection } from '../connection';
import { withBreaksIfPossible } from '../mirror/breaks';
import { findEntity } from '../mirror/catalogue';
import { ingest } from '../mirror/ingest';
import { fetchOne } from '../mirror/reading';
import { findLastCompleteRun } from '../scans/runs';

/** With more shifts than this waiting, as when a month is published, a full scan costs fewer requests. */
const SCAN_IS_CHEAPER = 60;

/** After this many, the record is left to the scans. */
const MOST_FAILURES = 10;

interface Hint {
  table_name: string;
  record_id: number;
  hinted_at: Date;
}

/** Reads each record that a webhook has named. Returns how many it read. */
export async function followHints(wiw: Connection): Promise<number> {
  let followed = 0;

  // One worker at a time. It checks again after releasing the lock, for a hint whose own job found the lock held.
  for (let hint = await findNextHint(wiw.db); hint; hint = await findNextHint(wiw.db)) {
    const next = hint;
    const attempt = (): Promise<true> =>
      follow(wiw, next).catch((error) => moveToBackOfQueue(wiw.db, next, error));

    if (!(await unlessHeld(wiw.db, 'following hints', attempt))) break;

    followed += 1;
  }

  return followed;
}

async function follow({ db, client }: Connection, { table_name, record_id }: Hint): Promise<true> {
  const askedAt = await databaseTime(db);
  const entity = findEntity(table_name);
  const api = client('background');

  const reading =
    entity &&
    (await fetchOne(api, entity, record_id, askedAt)
      .then((read) => withBreaksIfPossible(db, api, read))
      .catch(unless('forbidden', 'rejected', 'unreadable')));

  const origin = { actor: WHEN_I_WORK, source: 'webhook', request: { id: crypto.randomUUID() } } as const;

  await transact(db, origin, async (tx) => {
    if (reading) await ingest(tx, [reading]);

    // A hint that came while the record was being read stays.
    await tx
      .deleteFrom('wiw_hints')
      .where('table_name', '=', table_name)
      .where('record_id', '=', record_id)
      .where('hinted_at', '<=', askedAt)
      .execute();
  });

  return true;
}

/** So that a record which always fails does not hold up the others. */
async function moveToBackOfQueue(db: Db, { table_name, record_id }: Hint, error: unknown): Promise<never> {
  await transact(db, HOUSEKEEPING, async (tx) => {
    await tx
      .updateTable('wiw_hints')
      .set((eb) => ({ failures: eb('failures', '+', 1) }))
      .where('table_name', '=', table_name)
      .where('record_id', '=', record_id)
      .execute();
    await tx.deleteFrom('wiw_hints').where('failures', '>=', MOST_FAILURES).execute();
  });

  throw error;
}

async function findNextHint(db: Db): Promise<Hint | undefined> {
  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .deleteFrom('wiw_hints')
      .using('wiw_shifts')
      .where('table_name', '=', 'wiw_shifts')
      .whereRef('wiw_shifts.id', '=', 'record_id')
      .whereRef('synced_at', '>', 'hinted_at')
      .execute(),
  );

  const hints = await db
    .selectFrom('wiw_hints')
    .selectAll()
    .orderBy('failures')
    .orderBy('hinted_at')
    .limit(1000)
    .execute();

  const lastScan = await findLastCompleteRun(db, 'shifts');
  const forScan = hints.filter(
    (hint) => hint.table_name === 'wiw_shifts' && (!lastScan || hint.hinted_at > lastScan.started_at),
  );
  if (forScan.length <= SCAN_IS_CHEAPER) return hints[0];

  await transact(db, HOUSEKEEPING, (tx) => requestJob(tx, 'scan-shifts'));
  return hints.find((hint) => !forScan.includes(hint));
}
