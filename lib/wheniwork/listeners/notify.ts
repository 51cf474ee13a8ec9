import type { Tx } from '@/db/transact';
import type { Change } from '../mirror/changes';
import { lockChangedClocks } from '../mirror/lock-clocks';
import { availabilityListener } from './availability';
import { bidListener } from './bids';
import { companyListener } from './company';
import { hospitalListener } from './hospitals';
import { asChanges, type IngestContext, type Listener } from './listener';
import { positionListener, regionListener } from './named-records';
import { peopleListener } from './people';
import { punchListener } from './punches';
import { shiftListener } from './shifts';
import { swapListener } from './swaps';
import { timeListener } from './time-entries';
import { timeOffListener, timeOffTypeListener } from './time-off';

/** In this order, so that a record exists before another refers to it. */
const LISTENERS: Listener[] = [
  companyListener,
  regionListener,
  positionListener,
  hospitalListener,
  peopleListener,
  shiftListener,
  timeOffTypeListener,
  timeOffListener,
  swapListener,
  bidListener,
  availabilityListener,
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
  const changes = asChanges(table, ids);

  await lockChangedClocks(tx, changes);
  await (table === 'wiw_shifts' ? shiftListener : timeListener).apply(tx, changes, {});
}
