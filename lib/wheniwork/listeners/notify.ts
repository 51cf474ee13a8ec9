import type { Tx } from '@/db/transact';
import type { Change } from '../mirror/changes';
import { lockChangedClocks } from '../mirror/lock-clocks';
import { companyListener } from './company';
import { hospitalListener } from './hospitals';
import type { IngestContext, Listener } from './listener';
import { positionListener, regionListener } from './named-records';
import { peopleListener } from './people';
import { punchListener } from './punches';
import { shiftListener } from './shifts';
import { timeListener } from './time-entries';
import { timeOffListener } from './time-off';

/** In this order, so that a record exists before another refers to it. */
const LISTENERS: Listener[] = [
  companyListener,
  regionListener,
  positionListener,
  hospitalListener,
  peopleListener,
  shiftListener,
  timeOffListener,
  timeListener,
  punchListener,
];

export async function notifyListeners(tx: Tx, changes: Change[], context: IngestContext): Promise<void> {
  for (const { table, fields, apply } of LISTENERS) {
    const relevant = changes.filter(
      ({ table_name, was }) => table_name === table && (was === null || fields.some((field) => field in was)),
    );

    if (relevant.length > 0) await apply(tx, relevant, context);
  }
}

/** Brings core records into line with mirror rows that have not just changed. The caller holds the mirror's lock. */
export async function rederive(tx: Tx, table: 'wiw_shifts' | 'wiw_times', ids: number[]): Promise<void> {
  const changes = ids.map((record_id) => ({ table_name: table, record_id, event: 'updated', was: {} }));

  await lockChangedClocks(tx, changes);
  await (table === 'wiw_shifts' ? shiftListener : timeListener).apply(tx, changes, {});
}
