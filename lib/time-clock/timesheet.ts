import { type Selectable, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Corrections } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import { groupBy } from '@/lib/records';
import { type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import { isHeld } from '@/lib/shifts/shift';
import { addDays, type Day } from '@/lib/time/days';
import { lengthOf, MINUTE } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import type { Entry, Punch } from './entry';
import { type Flag, flagsOf } from './flags';

export interface Period {
  first: Day;
  last: Day;
  doctorId?: number;
}

/** A time entry, or a shift that has begun and has none. */
export interface Line {
  key: string;
  doctorId: number;
  /** The day on which it starts, at the hospital. */
  day: Day;
  zone: string;
  shift?: ShiftDetails;
  entry?: Entry;
  punches: Punch[];
  flags: Flag[];
  /** The latest that the doctor has asked about it. */
  correction?: Selectable<Corrections>;
  /** Whole minutes, so that every total is the sum of what is shown. A shift counts on its first line only. */
  scheduledMinutes: number;
  workedMinutes: number;
}

/** The one source of a timesheet, for the doctor's screen, the office's and the payroll file. In order of time. */
export async function listLines(db: Db, period: Period, now: Date): Promise<Line[]> {
  const company = await getCompany(db);
  const entries = await listEntriesAround(db, period);
  const shifts = await listShiftsOf(db, period, entries, now);

  const [punches, corrections] = await Promise.all([
    db
      .selectFrom('punches')
      .selectAll()
      .where('entry_id', '=', anyOf(entries.map(({ id }) => id)))
      .orderBy('punched_at')
      .execute(),
    db
      .selectFrom('corrections')
      .selectAll()
      .where((eb) =>
        eb('entry_id', '=', anyOf(entries.map(({ id }) => id))).or(
          'shift_id',
          '=',
          anyOf([...shifts.keys()]),
        ),
      )
      .orderBy('id')
      .execute(),
  ]);

  const punchesOf = groupBy(punches, (punch) => punch.entry_id);
  const corrected = new Map(
    corrections.map((asked) => [
      asked.entry_id ? `entry-${asked.entry_id}` : `shift-${asked.shift_id}`,
      asked,
    ]),
  );
  const uncounted = new Map([...shifts].filter(([, shift]) => isHeld(shift)));

  function lineOf(doctorId: number, startsAt: Date, shift?: ShiftDetails, entry?: Entry): Line {
    const key = entry ? `entry-${entry.id}` : `shift-${shift?.id}`;
    const zone = shift?.zone ?? company.time_zone;
    const own = (entry && punchesOf.get(entry.id)) ?? [];
    const isFirst = shift?.doctor_id === doctorId && uncounted.delete(shift.id);

    return {
      key,
      doctorId,
      day: dayAt(startsAt, zone),
      zone,
      shift,
      entry,
      punches: own,
      flags: entry ? flagsOf(entry, own) : [],
      correction: corrected.get(key) ?? corrected.get(`shift-${shift?.id}`),
      scheduledMinutes: isFirst ? Math.round(lengthOf(shift) / MINUTE) : 0,
      workedMinutes: entry?.ends_at ? Math.round(lengthOf({ ...entry, ends_at: entry.ends_at }) / MINUTE) : 0,
    };
  }

  const worked = entries.map((entry) =>
    lineOf(entry.doctor_id, entry.starts_at, shifts.get(entry.shift_id ?? 0), entry),
  );
  const unworked = [...uncounted.values()]
    .filter((shift) => !shift.clocked_in_at)
    .map((shift) => lineOf(shift.doctor_id ?? 0, shift.starts_at, shift));

  return [...worked, ...unworked]
    .filter(({ day }) => day >= period.first && day <= period.last)
    .sort((a, b) => startOf(a) - startOf(b));
}

export function totalsOf(lines: Line[]): { scheduledMinutes: number; workedMinutes: number } {
  return {
    scheduledMinutes: lines.reduce((sum, line) => sum + line.scheduledMinutes, 0),
    workedMinutes: lines.reduce((sum, line) => sum + line.workedMinutes, 0),
  };
}

function startOf({ entry, shift }: Line): number {
  return (entry ?? shift)?.starts_at.getTime() ?? 0;
}

/** Wider than the period, since only Node may say which day an instant falls on. */
function listEntriesAround(db: Db, { first, last, doctorId }: Period): Promise<Entry[]> {
  return db
    .selectFrom('time_entries')
    .selectAll()
    .where('starts_at', '>=', new Date(addDays(first, -2)))
    .where('starts_at', '<', new Date(addDays(last, 2)))
    .where('deleted_at', 'is', null)
    .where(doctorId ? sql<boolean>`doctor_id = ${doctorId}` : sql.lit(true))
    .orderBy('starts_at')
    .execute();
}

async function listShiftsOf(
  db: Db,
  period: Period,
  entries: Entry[],
  now: Date,
): Promise<Map<number, ShiftDetails>> {
  const { first, last, doctorId } = period;

  const hasBegun = sql<boolean>`(
    starts_on between ${first} and ${last} and starts_at < ${now}
    and ${doctorId ? sql`doctor_id = ${doctorId}` : sql`doctor_id is not null`}
  )`;

  const shifts = await selectDetails(db)
    .where((eb) =>
      eb.or([hasBegun, eb('shifts.id', '=', anyOf(entries.flatMap((entry) => entry.shift_id ?? [])))]),
    )
    .execute();

  return new Map(shifts.map((shift) => [shift.id, shift]));
}
