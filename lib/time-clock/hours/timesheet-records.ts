import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { HOSPITAL_ZONE } from '@/lib/hospitals/location/zone-sql';
import { groupBy } from '@/lib/records';
import { type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import { addDays, type Day } from '@/lib/time/days';
import { hasOtherDoctor } from '../entries/doubts';
import { IS_OVERLAPPING } from '../entries/overlap';
import type { Correction, Entry, Punch } from '../entry';
import type { Surroundings } from '../flags';

export interface Selection {
  first: Day;
  last: Day;
  /** By default, everyone. */
  doctorIds?: number[];
  /** Shifts and punches come with only the columns that their types here name, which is much quicker for everyone's. */
  isBrief?: boolean;
}

const PUNCH_FIELDS = [
  'entry_id',
  'direction',
  'punched_at',
  'verdict',
  'is_offline',
  'distance_metres',
] as const;

export type BriefPunch = Pick<Punch, (typeof PUNCH_FIELDS)[number]>;

const SHIFT_FIELDS = [
  'id',
  'doctor_id',
  'starts_at',
  'ends_at',
  'break_minutes',
  'is_published',
  'status',
  'cancelled_at',
  'clocked_in_at',
] as const;

type BriefShift = Pick<ShiftDetails, (typeof SHIFT_FIELDS)[number] | 'hospital' | 'position' | 'zone'>;

export interface PlacedEntry extends Surroundings {
  entry: Entry;
  hospital: string | null;
  zone: string;
}

export interface TimesheetRecords {
  /** In order of time. */
  entries: PlacedEntry[];
  shifts: Map<number, BriefShift>;
  punches: Map<number, BriefPunch[]>;
  /** Oldest first. */
  corrections: Correction[];
}

/** All that the lines of these days are made from, and somewhat more, since only Node may say on which day an instant falls. */
export async function loadTimesheetRecords(
  db: Db,
  selection: Selection,
  now: Date,
): Promise<TimesheetRecords> {
  const entries = await listEntriesAround(db, selection);
  const entryIds = anyOf(entries.map(({ entry }) => entry.id));

  const [shifts, punches] = await Promise.all([
    listShifts(db, selection, entries, now),
    listPunches(db, selection, entryIds),
  ]);

  const corrections = await db
    .selectFrom('corrections')
    .selectAll()
    .where((eb) => eb('entry_id', '=', entryIds).or('shift_id', '=', anyOf(shifts.map(({ id }) => id))))
    .where(isOfDoctors(selection, 'doctor_id'))
    .orderBy('id')
    .execute();

  return {
    entries,
    shifts: new Map(shifts.map((shift) => [shift.id, shift])),
    punches: groupBy(punches, (punch) => punch.entry_id),
    corrections,
  };
}

function isOfDoctors({ doctorIds }: Selection, column: string): RawBuilder<boolean> {
  return doctorIds ? sql`${sql.ref(column)} = ${anyOf(doctorIds)}` : sql`${sql.ref(column)} is not null`;
}

/** A deleted entry stays in sight while the office has yet to settle its approval, or to answer about it. */
const IS_SHOWN = sql<boolean>`(deleted_at is null or earlier_approval is not null or exists (
  select from corrections where entry_id = time_entries.id and resolved_at is null
))`;

/** The parked changes are few, so they are read once and not looked up for each entry. */
const PARKED_FOR = sql<Surroundings['parkedFor']>`case
  when 'time entry ' || time_entries.id not in (select record from outbox where state = 'parked') then null
  when 'time entry ' || time_entries.id in (select record from outbox where state = 'parked' and conflict is not null)
    then 'differs'
  else 'unsent'
end`;

const HAS_OTHER_DOCTOR = hasOtherDoctor({
  doctor_id: sql`time_entries.doctor_id`,
  shift_id: sql`time_entries.shift_id`,
  starts_at: sql`time_entries.starts_at`,
  ends_at: sql`time_entries.ends_at`,
});

async function listEntriesAround(db: Db, selection: Selection): Promise<PlacedEntry[]> {
  const rows = await db
    .selectFrom('time_entries')
    .leftJoinLateral(
      // The limit makes it a look-up for each entry. The planner would rather read every shift there is.
      (eb) =>
        eb
          .selectFrom('shifts')
          .select('hospital_id')
          .whereRef('shifts.id', '=', 'time_entries.shift_id')
          .limit(1)
          .as('shifts'),
      (join) => join.onTrue(),
    )
    .leftJoin('hospitals', (join) =>
      join.on('hospitals.id', '=', sql<number>`coalesce(shifts.hospital_id, time_entries.hospital_id)`),
    )
    .selectAll('time_entries')
    .select([
      'hospitals.name as hospital',
      HOSPITAL_ZONE.as('zone'),
      IS_OVERLAPPING.as('isOverlapping'),
      HAS_OTHER_DOCTOR.as('hasOtherDoctor'),
      PARKED_FOR.as('parkedFor'),
    ])
    .where('time_entries.starts_at', '>=', new Date(addDays(selection.first, -2)))
    .where('time_entries.starts_at', '<', new Date(addDays(selection.last, 3)))
    .where(isOfDoctors(selection, 'time_entries.doctor_id'))
    .where(IS_SHOWN)
    .orderBy('time_entries.starts_at')
    .orderBy('time_entries.id')
    .execute();

  return rows.map(({ hospital, zone, isOverlapping, hasOtherDoctor, parkedFor, ...entry }) => ({
    entry,
    hospital,
    zone,
    isOverlapping,
    hasOtherDoctor,
    parkedFor,
  }));
}

function listShifts(db: Db, selection: Selection, entries: PlacedEntry[], now: Date): Promise<BriefShift[]> {
  const hasBegun = sql<boolean>`(
    starts_on between ${selection.first} and ${selection.last} and starts_at < ${now}
    and ${isOfDoctors(selection, 'doctor_id')}
  )`;

  // A shift that a doctor has asked about may have gone to somebody else since.
  const isAskedAbout = sql<boolean>`shifts.id = any (${sql.val(entries.flatMap(({ entry }) => entry.shift_id ?? []))}::bigint[] || array(
    select shift_id from corrections where resolved_at is null and ${isOfDoctors(selection, 'doctor_id')}
  ))`;

  const query = selectDetails(db)
    .where((eb) => eb.or([hasBegun, isAskedAbout]))
    .orderBy('shifts.id');
  if (!selection.isBrief) return query.execute();

  return query
    .clearSelect()
    .select(SHIFT_FIELDS.map((field) => `shifts.${field}` as const))
    .select([
      sql<string | null>`hospitals.name`.as('hospital'),
      sql<string | null>`positions.name`.as('position'),
      HOSPITAL_ZONE.as('zone'),
    ])
    .execute();
}

function listPunches(db: Db, { isBrief }: Selection, entryIds: RawBuilder<number>): Promise<BriefPunch[]> {
  const query = db.selectFrom('punches').where('entry_id', '=', entryIds).orderBy('punched_at').orderBy('id');

  return isBrief ? query.select(PUNCH_FIELDS).execute() : query.selectAll().execute();
}
