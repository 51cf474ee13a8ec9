import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { HeldDeletions, ScanKind } from '@/db/types';
import { requestJob } from '@/lib/jobs/request';
import { getEntityLabel } from '../mirror/catalogue';

export type Hold = Omit<Selectable<HeldDeletions>, 'record_ids'>;

const COLUMNS = ['id', 'table_name', 'run_id', 'missing', 'out_of', 'created_at', 'confirmed_at'] as const;

export function listHolds(db: Db): Promise<Hold[]> {
  return db.selectFrom('held_deletions').select(COLUMNS).orderBy('id').execute();
}

/** Confirms one hold and asks for the scan that carries it out. False if it is no longer what the admin saw. */
export async function confirmHeld(tx: Tx, seen: Pick<Hold, 'id' | 'missing'>): Promise<boolean> {
  const hold = await tx
    .updateTable('held_deletions')
    .set({ confirmed_at: new Date() })
    .where('id', '=', seen.id)
    .where((eb) => eb(eb.cast('missing', 'bigint'), '=', seen.missing))
    .returning('table_name')
    .executeTakeFirst();

  if (hold) await requestJob(tx, `scan-${findDeletingScan(hold)}`);
  return hold !== undefined;
}

/** Confirms every hold, and returns them. */
export function confirmAllHeld(tx: Tx): Promise<Hold[]> {
  return tx.updateTable('held_deletions').set({ confirmed_at: new Date() }).returning(COLUMNS).execute();
}

export function findDeletingScan(hold: Pick<Hold, 'table_name'>): ScanKind {
  return hold.table_name === 'wiw_shifts' ? 'shifts' : 'entities';
}

/** "15 of 40 shifts" */
export function describeHold(hold: Hold): string {
  return `${hold.missing} of ${hold.out_of} ${getEntityLabel(hold.table_name)}`;
}
