import type { Selectable, SelectQueryBuilder } from 'kysely';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import type { Tx } from '@/db/transact';
import type { Corrections, DB, Punches, TimeEntries } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import { findShift } from '@/lib/shifts/shift';
import { after, HOUR } from '@/lib/time/spans';
import { lockAllClocks, lockClocks } from './entries/locks';

/** One clock-in and its clock-out. */
export type Entry = Selectable<TimeEntries>;

export type Punch = Selectable<Punches>;

/** A doctor's request to correct an entry, or to add a missing one. */
export type Correction = Selectable<Corrections>;

export interface OpenEntry extends Entry {
  shift_ends_at: Date | null;
}

/** Shifts do run over, so this long after the end a doctor is still taken to be at work. */
const OVERRUN = 4 * HOUR;
export const LONGEST_UNSCHEDULED = 16 * HOUR;

/** From when on an entry that is still open counts as a forgotten clock-out. */
export function getLapseTime({
  starts_at,
  shift_ends_at,
}: Pick<OpenEntry, 'starts_at' | 'shift_ends_at'>): Date {
  if (!shift_ends_at) return after(starts_at, LONGEST_UNSCHEDULED);

  return after(shift_ends_at > starts_at ? shift_ends_at : starts_at, OVERRUN);
}

export function isForgotten(entry: OpenEntry, now: Date): boolean {
  return entry.missed_at !== null || getLapseTime(entry) < now;
}

/** The entries that have not been deleted. */
export function selectWithShiftEnd(db: Db): SelectQueryBuilder<DB, 'time_entries', OpenEntry> {
  return db
    .selectFrom('time_entries')
    .selectAll()
    .select((eb) =>
      eb
        .selectFrom('shifts')
        .select('shifts.ends_at')
        .whereRef('shifts.id', '=', 'shift_id')
        .as('shift_ends_at'),
    )
    .where('deleted_at', 'is', null);
}

/** The entries with no clock-out, newest first: one doctor's, or everyone's. */
export function listOpenEntries(db: Db, doctorId?: number): Promise<OpenEntry[]> {
  return doctorId === undefined ? selectOpen(db).execute() : readOpenEntries(db, { doctorId });
}

const readOpenEntries = prepareRead((db, { doctorId }: Placeholders<{ doctorId: number }>) =>
  selectOpen(db).where('time_entries.doctor_id', '=', doctorId),
);

function selectOpen(db: Db): SelectQueryBuilder<DB, 'time_entries', OpenEntry> {
  return selectWithShiftEnd(db)
    .where('time_entries.ends_at', 'is', null)
    .orderBy('time_entries.starts_at', 'desc')
    .limit(10_000);
}

export function findEntry(db: Db, id: number): Promise<Entry | undefined> {
  return db.selectFrom('time_entries').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Finds an entry under its doctor's lock. */
export async function lockEntry(tx: Tx, id: number): Promise<Entry | undefined> {
  const seen = await findEntry(tx, id);
  if (!seen) return undefined;

  await lockClocks(tx, [seen.doctor_id]);
  const entry = await findEntry(tx, id);

  // The system of record may have given it to somebody else meanwhile.
  return entry?.doctor_id === seen.doctor_id ? entry : lockEntry(tx, id);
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

/** @deprecated Use `lockClocks`, or `lockAllClocks`, from ./entries/locks. */
export const lockClock = lockAllClocks;

/** The system of record keeps whole seconds, and the two must agree. */
export function toSecond(at: Date): Date {
  return new Date(at.getTime() - at.getMilliseconds());
}

/** The zone in which an entry's times are shown and typed: its hospital's, or else the company's. */
export async function zoneOfEntry(db: Db, entry: Placed | undefined): Promise<string> {
  return (await findPlace(db, entry)).zone;
}

type Placed = Pick<Entry, 'shift_id'> & Partial<Pick<Entry, 'hospital_id'>>;

/** Its shift's hospital, or else its own. */
export async function findPlace(db: Db, entry?: Placed): Promise<{ hospital: string | null; zone: string }> {
  const shift = entry?.shift_id ? await findShift(db, entry.shift_id) : undefined;

  const hospital = await db
    .selectFrom('hospitals')
    .select(['name', 'time_zone'])
    .where('id', '=', shift?.hospital_id ?? entry?.hospital_id ?? 0)
    .executeTakeFirst();

  return { hospital: hospital?.name ?? null, zone: hospital?.time_zone ?? (await getCompany(db)).time_zone };
}

/** @deprecated Use `getLapseTime`. */
export const lapseOf = getLapseTime;
