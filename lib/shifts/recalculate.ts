import type { ExpressionOrFactory, SqlBool } from 'kysely';
import { sql } from 'kysely';
import { anyOf, updateMany } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Origin, type Tx, transact } from '@/db/transact';
import type { DB } from '@/db/types';
import type { Derived } from './derive';
import { DERIVED_FROM, loadDeriver } from './derive';
import type { Shift } from './shift';

const BATCH = 5000;

export interface Recalculation {
  checked: number;
  changed: number;
}

interface Options {
  now: Date;
  /** Without it, all are checked. */
  only?: ExpressionOrFactory<DB, 'shifts', SqlBool>;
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
  const facts = tx
    .selectFrom('shifts')
    .select([...DERIVED_FROM, 'id', 'status', 'shift_version', 'starts_on'])
    .orderBy('id');

  const shifts = await facts
    .where('id', '>', afterId)
    .where(only ?? sql.lit(true))
    .limit(BATCH)
    .execute();
  const suspects = await listCorrections(tx, shifts, now);

  // Locking a row writes to it, so only those that differ are locked, and read again. Whoever already holds one is
  // about to work out its status anyway.
  const locked =
    suspects.length > 0
      ? await facts
          .where('id', '=', anyOf(suspects.map(({ id }) => id)))
          .forNoKeyUpdate()
          .skipLocked()
          .execute()
      : [];
  const changes = await listCorrections(tx, locked, now);

  await updateMany(tx, 'shifts', changes);

  return { checked: shifts.length, changed: changes.length, lastId: shifts.at(-1)?.id ?? afterId };
}

type Stored = Pick<Shift, (typeof DERIVED_FROM)[number] | keyof Derived | 'id'>;

async function listCorrections(tx: Tx, shifts: Stored[], now: Date): Promise<(Derived & { id: number })[]> {
  if (shifts.length === 0) return [];
  const derive = await loadDeriver(tx, shifts, now);

  return shifts.flatMap((shift) => {
    const derived = derive(shift);
    const isCurrent =
      derived.status === shift.status &&
      derived.shift_version === shift.shift_version &&
      derived.starts_on === shift.starts_on;

    return isCurrent ? [] : [{ id: shift.id, ...derived }];
  });
}
