import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Shifts } from '@/db/types';
import { fingerprintOf } from '@/lib/fingerprint';

export type Shift = Selectable<Shifts>;

const TERMS = ['starts_at', 'ends_at', 'break_minutes', 'hospital_id', 'region_id', 'position_id'] as const;

type Terms = Pick<Shift, (typeof TERMS)[number]>;

export function findShift(db: Db, id: number): Promise<Shift | undefined> {
  return db.selectFrom('shifts').selectAll().where('id', '=', id).executeTakeFirst();
}

export function getShift(db: Db, id: number): Promise<Shift> {
  return db.selectFrom('shifts').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
}

/** A draft or a cancelled shift is nobody's, whatever name is on it. */
export function isHeld(
  shift: Pick<Shift, 'doctor_id' | 'is_published' | 'status' | 'cancelled_at'>,
): boolean {
  return (
    shift.doctor_id !== null && shift.is_published && shift.status !== 'cancelled' && !shift.cancelled_at
  );
}

/** The id of the doctor whose it is. */
export function holderOf(shift: Shift): number | null {
  return isHeld(shift) ? shift.doctor_id : null;
}

export function isHeldBy(shift: Shift, doctor: { id: number }): boolean {
  return shift.doctor_id === doctor.id && isHeld(shift);
}

export function hasSameTerms(a: Terms, b: Terms): boolean {
  return TERMS.every((term) => a[term]?.valueOf() === b[term]?.valueOf());
}

/** A fingerprint of what a doctor agrees to: when, where and as what. Notes and places left are no part of it. */
export function termsOf(shift: Terms): string {
  return fingerprintOf(TERMS.map((term) => shift[term]));
}
