import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { type Shift, termsOf } from '../shift';

/** A shift can be taken until it starts. Once the office has looked for cover, late is better than nobody. */
export function takeableUntil(shift: Pick<Shift, 'starts_at' | 'ends_at' | 'cover_asked_at'>): Date {
  return shift.cover_asked_at ? shift.ends_at : shift.starts_at;
}

/** The same, as a condition on `shifts`. */
export function isTakeableAt(now: Date): RawBuilder<boolean> {
  return sql`(shifts.starts_at > ${now} or (shifts.cover_asked_at is not null and shifts.ends_at > ${now}))`;
}

/** The system of record may fold a shift that is reopened for cover into an open one like it, which then stands for it. */
export async function findCoverShiftId(db: Db, shift: Shift): Promise<number> {
  if (!shift.cancelled_at || !shift.cover_asked_at || shift.doctor_id !== null) return shift.id;

  const twins = await listTwins(db, shift);

  return twins.find(({ status, cover_asked_at }) => status === 'open' && cover_asked_at)?.id ?? shift.id;
}

/** A shift that was folded into another is stored as cancelled, although its work is still to be done. */
export async function mayBeFolded(db: Db, shift: Shift): Promise<boolean> {
  if (!shift.cancelled_at) return false;

  const cancellation = await db
    .selectFrom('shift_activity')
    .select('id')
    .where('shift_id', '=', shift.id)
    .where('verb', '=', 'cancel')
    .executeTakeFirst();

  return !cancellation && (await listTwins(db, shift)).length > 0;
}

/** The published shifts on the same terms. */
async function listTwins(db: Db, shift: Shift): Promise<Shift[]> {
  const shifts = await db
    .selectFrom('shifts')
    .selectAll()
    .where('status', 'not in', ['new', 'cancelled'])
    .where('starts_on', '=', shift.starts_on)
    .where('starts_at', '=', shift.starts_at)
    .orderBy('id')
    .execute();

  return shifts.filter((other) => termsOf(other) === termsOf(shift));
}
