import { sql } from 'kysely';
import type { Db } from '@/db/client';

export interface PendingHandover {
  /** The doctor's own shift, which they would give up. */
  shiftId: number;
  kind: 'offer' | 'swap';
}

/** The doctor's offers and swaps, and the swaps that are put to them, wherever they were made. */
export function listPendingHandovers(db: Db, doctorId: number): Promise<PendingHandover[]> {
  return db
    .selectFrom('requests')
    .select(
      sql<number>`case when doctor_id = ${doctorId} then shift_id else colleague_shift_id end`.as('shiftId'),
    )
    .select('kind')
    .where('state', '=', 'pending')
    .where(
      sql<boolean>`(
        (doctor_id = ${doctorId} and kind in ('offer', 'swap')) or (colleague_id = ${doctorId} and kind = 'swap')
      )`,
    )
    .orderBy('kind')
    .limit(1000)
    .$narrowType<{ kind: PendingHandover['kind'] }>()
    .execute();
}
