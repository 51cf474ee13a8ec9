import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { HeldDeletions } from '@/db/types';
import { requestJob } from '@/lib/jobs/request';

export type Hold = Omit<Selectable<HeldDeletions>, 'record_ids'>;

export function listHolds(db: Db): Promise<Hold[]> {
  return db
    .selectFrom('held_deletions')
    .select(['id', 'table_name', 'run_id', 'missing', 'out_of', 'created_at', 'confirmed_at'])
    .orderBy('id')
    .execute();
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

  if (hold) await requestJob(tx, hold.table_name === 'wiw_shifts' ? 'scan-shifts' : 'scan-entities');
  return hold !== undefined;
}
