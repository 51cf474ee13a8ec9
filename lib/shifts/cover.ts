import type { Db } from '@/db/client';
import { type Shift, termsOf } from './shift';

/** A shift can be taken until it starts. Once the office has looked for cover, late is better than nobody. */
export function takeableUntil(shift: Pick<Shift, 'starts_at' | 'ends_at' | 'cover_asked_at'>): Date {
  return shift.cover_asked_at ? shift.ends_at : shift.starts_at;
}

/** The system of record may fold a shift that is reopened for cover into an open one like it, which then stands for it. */
export async function findCoverShiftId(db: Db, shift: Shift): Promise<number> {
  if (!shift.cancelled_at || !shift.cover_asked_at || shift.doctor_id !== null) return shift.id;

  const open = await db
    .selectFrom('shifts')
    .selectAll()
    .where('status', '=', 'open')
    .where('starts_on', '=', shift.starts_on)
    .where('cover_asked_at', 'is not', null)
    .execute();

  return open.find((other) => termsOf(other) === termsOf(shift))?.id ?? shift.id;
}
