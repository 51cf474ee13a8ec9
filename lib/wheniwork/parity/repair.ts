import { databaseTime } from '@/db/clock';
import type { Origin, Tx } from '@/db/transact';
import { transact } from '@/db/transact';
import { getMode } from '@/lib/company/mode';
import { WHEN_I_WORK } from '../actor';
import { WiwError } from '../api/errors';
import type { Connection } from '../connection';
import { rederive } from '../listeners/notify';
import { ingest, lockMirror } from '../mirror/ingest';
import { fetchOne } from '../mirror/reading';
import { listEntryChanges } from '../transition/entry-changes';
import { listShiftChanges } from '../transition/shift-changes';
import type { Difference } from './compare';
import type { Side } from './sides';
import { SHIFT_SIDE, TIME_SIDE } from './sides';

/**
 * When I Work is the system of record, so its version is read again and stands. A record that it has never had is sent
 * to it instead, which has to wait while the mode is mirror. Returns whether it was repaired.
 */
export async function repairDifference(
  { db, client }: Connection,
  origin: Origin,
  difference: Difference & { id: number },
): Promise<boolean> {
  const { id, table_name, record_id, wiw_id } = difference;
  const { entity }: Side = table_name === 'shifts' ? SHIFT_SIDE : TIME_SIDE;

  const mode = await getMode(db, 'mirror');
  if (wiw_id === null && mode !== 'coexist') return false;

  const reading =
    wiw_id === null
      ? undefined
      : await fetchOne(client('background'), entity, wiw_id, await databaseTime(db));

  const [unreadable] = reading?.unreadable ?? [];
  if (unreadable)
    throw new WiwError('unreadable', `When I Work's record ${wiw_id} was not repaired. ${unreadable.reason}`);

  // A change made in When I Work is not attributed to whoever repairs it.
  if (reading)
    await transact(db, { ...origin, actor: WHEN_I_WORK, source: 'scan' }, (tx) => ingest(tx, [reading]));

  await transact(db, origin, async (tx) => {
    await lockMirror(tx);

    if (wiw_id === null) await queueCreation(tx, table_name, record_id ?? 0);
    else await rederive(tx, entity.table, [wiw_id]);

    await tx
      .updateTable('parity_differences')
      .set({ repaired_at: new Date() })
      .where('id', '=', id)
      .execute();
  });

  return true;
}

async function queueCreation(tx: Tx, table: Side['table'], id: number): Promise<void> {
  const changes =
    table === 'shifts' ? await listShiftChanges(tx, [id], new Date(0)) : await listEntryChanges(tx, [id]);

  for (const change of changes) await change.queue();
}
