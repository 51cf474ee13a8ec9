import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { SYSTEM } from '@/db/transact';
import { type Recalculation, recalculateShifts } from './recalculate';

/** Moves the shifts whose status has changed merely because time has passed. */
export function sweepStatuses(db: Db, now: Date): Promise<Recalculation> {
  const only = sql<boolean>`status = 'filled' and shift_version = 2 and ends_at < ${now} and manual_status is null`;

  return recalculateShifts(db, { actor: SYSTEM, source: 'job' }, { now, only });
}
