import { expressionBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { SYSTEM } from '@/db/transact';
import type { DB } from '@/db/types';
import { type Recalculation, recalculateShifts } from './recalculate';

/** Moves the shifts whose status has changed merely because time has passed. */
export function sweepStatuses(db: Db, now: Date): Promise<Recalculation> {
  const eb = expressionBuilder<DB, 'shifts'>();

  // The literals match the partial index `shifts_awaiting_punch`.
  const only = eb.and([
    eb('status', '=', sql.lit('filled')),
    eb('shift_version', '=', sql.lit(2)),
    eb('ends_at', '<', now),
    eb('manual_status', 'is', null),
  ]);

  return recalculateShifts(db, { actor: SYSTEM, source: 'job' }, { now, only });
}
