import type { Tx } from '@/db/transact';
import type { Change } from '../mirror/changes';
import { companyListener } from './company';
import { hospitalListener } from './hospitals';
import type { Listener, Occasion } from './listener';
import { positionListener, regionListener } from './named-records';
import { peopleListener } from './people';
import { shiftListener } from './shifts';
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
];

export async function notifyListeners(tx: Tx, changes: Change[], occasion: Occasion): Promise<void> {
  for (const { table, fields, apply } of LISTENERS) {
    const relevant = changes.filter(
      ({ table_name, was }) => table_name === table && (was === null || fields.some((field) => field in was)),
    );

    if (relevant.length > 0) await apply(tx, relevant, occasion);
  }
}
