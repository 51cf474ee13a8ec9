import { type RawBuilder, sql } from 'kysely';
import { updateMany } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Origin, type Tx, transact } from '@/db/transact';
import { DERIVED_FROM, deriverFor } from './derive';

const BATCH = 2000;

export interface Recalculation {
  checked: number;
  changed: number;
}

interface Options {
  now: Date;
  /** A condition on `shifts`. Without one, all are checked. */
  only?: RawBuilder<boolean>;
  onProgress?: (soFar: Recalculation) => void;
}

/** Works out the stored statuses afresh, a batch to a transaction, and writes only those that differ. */
export function recalculateShifts(db: Db, origin: Origin, options: Options): Promise<Recalculation> {
  return inBatches(options, (afterId) =>
    transact(db, origin, (tx) => recalculateBatch(tx, afterId, options)),
  );
}

/** The same, as part of the change that made it necessary. */
export function recalculateShiftsIn(tx: Tx, options: Options): Promise<Recalculation> {
  return inBatches(options, (afterId) => recalculateBatch(tx, afterId, options));
}

interface Batch extends Recalculation {
  lastId: number;
}

async function inBatches(
  options: Options,
  next: (afterId: number) => Promise<Batch>,
): Promise<Recalculation> {
  const total = { checked: 0, changed: 0 };

  for (let batch = await next(0); batch.checked > 0; batch = await next(batch.lastId)) {
    total.checked += batch.checked;
    total.changed += batch.changed;
    options.onProgress?.(total);
  }

  return total;
}

async function recalculateBatch(tx: Tx, afterId: number, { now, only }: Options): Promise<Batch> {
  const shifts = await tx
    .selectFrom('shifts')
    .select([...DERIVED_FROM, 'id', 'status', 'shift_version', 'starts_on'])
    .where('id', '>', afterId)
    .where(only ?? sql.lit(true))
    .orderBy('id')
    .limit(BATCH)
    // Whoever holds a shift's lock is about to work out its status anyway.
    .forNoKeyUpdate()
    .skipLocked()
    .execute();

  const derive = await deriverFor(tx, shifts, now);

  const changes = shifts.flatMap((shift) => {
    const derived = derive(shift);
    const isCurrent =
      derived.status === shift.status &&
      derived.shift_version === shift.shift_version &&
      derived.starts_on === shift.starts_on;

    return isCurrent ? [] : [{ id: shift.id, ...derived }];
  });

  await updateMany(tx, 'shifts', changes);

  return { checked: shifts.length, changed: changes.length, lastId: shifts.at(-1)?.id ?? afterId };
}
