import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import type { Punches, TimeEntries } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import { findDetails } from '@/lib/shifts/details';
import { after, HOUR } from '@/lib/time/spans';

/** One clock-in and its clock-out. */
export type Entry = Selectable<TimeEntries>;

export type Punch = Selectable<Punches>;

export interface OpenEntry extends Entry {
  shift_ends_at: Date | null;
}

/** Shifts do run over, so this long after the end a doctor is still taken to be at work. */
const OVERRUN = 4 * HOUR;
const LONGEST_UNSCHEDULED = 16 * HOUR;

/** From when on an entry that is still open counts as a forgotten clock-out. */
export function lapseOf({ starts_at, shift_ends_at }: OpenEntry): Date {
  if (!shift_ends_at) return after(starts_at, LONGEST_UNSCHEDULED);

  return after(shift_ends_at > starts_at ? shift_ends_at : starts_at, OVERRUN);
}

export function isForgotten(entry: OpenEntry, now: Date): boolean {
  return entry.missed_at !== null || lapseOf(entry) < now;
}

/** The entries with no clock-out, newest first: one doctor's, or everyone's. */
export function listOpenEntries(db: Db, doctorId?: number): Promise<OpenEntry[]> {
  return db
    .selectFrom('time_entries')
    .leftJoin('shifts', 'shifts.id', 'time_entries.shift_id')
    .selectAll('time_entries')
    .select('shifts.ends_at as shift_ends_at')
    .where('time_entries.ends_at', 'is', null)
    .where('deleted_at', 'is', null)
    .$if(doctorId !== undefined, (query) => query.where('time_entries.doctor_id', '=', doctorId ?? 0))
    .orderBy('time_entries.starts_at', 'desc')
    .limit(10_000)
    .execute();
}

export function findEntry(db: Db, id: number): Promise<Entry | undefined> {
  return db.selectFrom('time_entries').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Whether the doctor has other recorded time within a span. An open entry counts for its first moment. */
export async function hasTimeWithin(
  db: Db,
  entry: Pick<Entry, 'id' | 'doctor_id' | 'starts_at'>,
  end: Date,
): Promise<boolean> {
  const other = await db
    .selectFrom('time_entries')
    .select('id')
    .where('doctor_id', '=', entry.doctor_id)
    .where('id', '<>', entry.id)
    .where('deleted_at', 'is', null)
    .where('starts_at', '<', end)
    .where((eb) => eb(eb.fn.coalesce('ends_at', 'starts_at'), '>', entry.starts_at))
    .executeTakeFirst();

  return other !== undefined;
}

/**
 * Time entries change one transaction at a time, whether by a punch, by the office or by a reading of the system of
 * record. They are few, and one lock leaves no order of locks to get wrong.
 */
export function lockClock(tx: Tx): Promise<void> {
  return lock(tx, 'time clock');
}

/** The system of record keeps whole seconds, and the two must agree. */
export function toSecond(at: Date): Date {
  return new Date(at.getTime() - at.getMilliseconds());
}

/** The zone in which an entry's times are shown and typed: its hospital's, or else the company's. */
export async function zoneOfEntry(db: Db, entry: Pick<Entry, 'shift_id'> | undefined): Promise<string> {
  const shift = entry?.shift_id ? await findDetails(db, entry.shift_id) : undefined;

  return shift?.zone ?? (await getCompany(db)).time_zone;
}
