import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import { type DeskShift, listDeskShifts } from '@/lib/shifts/desk/list';
import { LONGEST_SHIFT } from '@/lib/shifts/moves/plan';
import { onShifts } from '@/lib/shifts/on-shifts';
import type { Shift } from '@/lib/shifts/shift';
import { after, before, HOUR } from '@/lib/time/spans';

const MOST_MISSING = 2000;

/** What a doctor who is booked at short notice is given to get there. */
const TIME_TO_TRAVEL = HOUR;

/** The shifts that are under way and whose doctor has not clocked in, or with `shiftId` only that one. */
export function listMissing(db: Db, now: Date, shiftId?: number): Promise<DeskShift[]> {
  return listDeskShifts(
    db,
    allOfThese([isMissing(now), shiftId && onShifts('shifts.id', '=', shiftId)]),
    MOST_MISSING,
  );
}

export function isMissing(now: Date): RawBuilder<boolean> {
  // Somebody who clocked in to no shift, or is still on the one before at the same hospital, is there.
  const isThere = sql`exists (
    select from time_entries entry left join shifts other on other.id = entry.shift_id
    where entry.doctor_id = shifts.doctor_id
      and entry.ends_at is null and entry.deleted_at is null and entry.missed_at is null
      and entry.starts_at > shifts.starts_at - interval '24 hours'
      and coalesce(other.hospital_id, entry.hospital_id, shifts.hospital_id) is not distinct from shifts.hospital_id
  )`;

  return allOfThese([
    sql`shifts.status in ('assigned', 'filled') and shifts.shift_version = 2`,
    onShifts.between('shifts.starts_at', before(now, LONGEST_SHIFT), now),
    onShifts('shifts.ends_at', '>', now),
    onShifts('shifts.doctor_id', 'is not', null),
    onShifts('shifts.clocked_in_at', 'is', null),
    sql`not ${isThere}`,
  ]);
}

/** When its doctor should be there. A shift that is entered along with its doctor was agreed earlier. */
export function expectedAt({ starts_at, created_at, assigned_at, cover_asked_at }: Shift): Date {
  if (!assigned_at) return starts_at;

  const hasStoodOpen = cover_asked_at || assigned_at > after(created_at, TIME_TO_TRAVEL);
  const arrival = after(assigned_at, TIME_TO_TRAVEL);

  return hasStoodOpen && arrival > starts_at ? arrival : starts_at;
}
