import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { isTakeableAt } from '@/lib/shifts/cover/cover';
import { LONGEST_SHIFT } from '@/lib/shifts/moves/plan';
import { before, type Span } from '@/lib/time/spans';
import type { WiwShift } from '../mirror/entities/shifts';
import { lockMirror } from '../mirror/ingest';
import type { Scan } from './scan';

/** The shifts that were on offer and that this scan has not seen, in no order, so that none is always last. */
export function listUnseenOpen({ db, run }: Scan, span: Span): Promise<{ id: number; start_time: Date }[]> {
  return db
    .selectFrom('wiw_shifts')
    .innerJoin('shifts', 'shifts.wiw_id', 'wiw_shifts.id')
    .select(['wiw_shifts.id', 'start_time'])
    .where(isTakeableAt(span.starts_at))
    .where('start_time', '>', before(span.starts_at, LONGEST_SHIFT))
    .where('start_time', '<', span.ends_at)
    .where('user_id', '=', 0)
    .where('published', '=', true)
    .where('synced_at', '<', run.started_at)
    .where('missing_since', 'is', null)
    .orderBy((eb) => eb.fn('random'))
    .execute();
}

/** Leaves out the offers that have fewer places than the mirror says. */
export async function withoutShrunk({ db }: Scan, rows: WiwShift[]): Promise<WiwShift[]> {
  const several = await db
    .selectFrom('wiw_shifts')
    .select(['id', 'instances'])
    .where('id', '=', anyOf(rows.map((row) => row.id)))
    .where('instances', '>', 1)
    .execute();
  const placesBefore = new Map(several.map((row) => [row.id, row.instances]));

  return rows.filter((row) => row.instances >= (placesBefore.get(row.id) ?? 0));
}

/**
 * Takes off offer the shifts that When I Work says it does not have, and puts back any that it has shown again.
 * Deleting them is left to the full scan, with its safeguards.
 */
export async function markMissing(tx: Tx, wiwIds: number[], since: Date): Promise<void> {
  await lockMirror(tx);

  await tx
    .updateTable('shifts')
    .from('wiw_shifts')
    .set({ missing_since: null })
    .whereRef('wiw_shifts.id', '=', 'shifts.wiw_id')
    .where('status', '=', 'open')
    .whereRef('missing_since', '<', 'synced_at')
    .execute();

  await tx
    .updateTable('shifts')
    .set({ missing_since: since })
    .where('wiw_id', '=', anyOf(wiwIds))
    .where('status', '=', 'open')
    .execute();
}
