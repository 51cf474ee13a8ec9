import { insertMany, updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { type Derived, deriverFor } from './derive';
import type { Shift } from './shift';

// Every write to a shift comes through here or through recalculate.ts, so its status cannot be left behind.

export type ShiftFacts = Omit<Shift, 'id' | keyof Derived>;

/** Returns the new shifts' ids. */
export async function createShifts(tx: Tx, shifts: ShiftFacts[], now: Date): Promise<number[]> {
  return insertMany(tx, 'shifts', await withDerived(tx, shifts, now));
}

/** The caller has locked these shifts, and passes them back whole with its changes made. */
export async function saveShifts(tx: Tx, shifts: (ShiftFacts & { id: number })[], now: Date): Promise<void> {
  await updateMany(tx, 'shifts', await withDerived(tx, shifts, now));
}

export function lockShift(tx: Tx, id: number): Promise<Shift | undefined> {
  return tx.selectFrom('shifts').selectAll().where('id', '=', id).forNoKeyUpdate().executeTakeFirst();
}

async function withDerived<T extends ShiftFacts>(tx: Tx, shifts: T[], now: Date): Promise<(T & Derived)[]> {
  if (shifts.length === 0) return [];

  const derive = await deriverFor(tx, shifts, now);
  return shifts.map((shift) => ({ ...shift, ...derive(shift) }));
}
