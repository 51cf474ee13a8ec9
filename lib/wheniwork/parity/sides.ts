import type { RawBuilder } from 'kysely';
import { sql } from 'kysely';
import type { Values } from '@/lib/audit/rows';
import type { Subject } from '@/lib/outbox/pushes';
import { pick } from '@/lib/records';
import { countRowPlaces, shifts } from '../mirror/entities/shifts';
import { times } from '../mirror/entities/timekeeping';
import type { Entity, Mirrored } from '../mirror/entity';

// Locum's records are put into When I Work's terms here, by other code than the listeners', so that a fault in those
// shows as a difference.

export interface Ours {
  id: number;
  wiw_id: number | null;
  /** Cancelled or deleted, so that When I Work should not have it. */
  is_gone: boolean;
  /** The fields to compare. */
  values: Values;
}

/** One kind of record that both sides hold. */
export interface Side<T extends 'wiw_shifts' | 'wiw_times' = 'wiw_shifts' | 'wiw_times'> {
  table: 'shifts' | 'time_entries';
  entity: Entity<T>;
  /** Selects an `Ours` from the table, which is called `own`. */
  select: RawBuilder<Ours>;
  /** The records that When I Work should have. */
  isExpected: RawBuilder<boolean>;
  /** A change to it is on its way, so that it may rightly differ. */
  isInFlight: RawBuilder<boolean>;
  theirs(row: Mirrored<T>): Values;
}

const idIn = (table: string, column: string): RawBuilder<number> =>
  sql`coalesce((select coalesce(wiw_id, -1) from ${sql.table(table)} where id = own.${sql.ref(column)}), 0)`;

const hasPush = (subject: Subject): RawBuilder<boolean> =>
  sql`exists (select from outbox where record = ${`${subject} `} || own.id and state in ('waiting', 'parked'))`;

export const SHIFT_SIDE: Side<'wiw_shifts'> = {
  table: 'shifts',
  entity: shifts,
  isExpected: sql`cancelled_at is null`,
  isInFlight: sql`(${hasPush('shift')} or exists (select from takes where shift_id = own.id and state in ('claimed', 'sent')))`,

  select: sql`
    select id, wiw_id, cancelled_at is not null as is_gone, json_build_object(
      'user_id', ${idIn('people', 'doctor_id')},
      'site_id', ${idIn('hospitals', 'hospital_id')},
      'location_id', ${idIn('regions', 'region_id')},
      'position_id', ${idIn('positions', 'position_id')},
      'start_time', starts_at, 'end_time', ends_at, 'break_minutes', break_minutes,
      'notes', notes, 'published', is_published, 'places', places
    ) as values`,

  theirs: (row) => ({
    ...pick(row, [
      'user_id',
      'site_id',
      'location_id',
      'position_id',
      'start_time',
      'end_time',
      'notes',
      'published',
    ]),
    break_minutes: Math.round(row.break_time * 60),
    places: countRowPlaces(row),
  }),
};

export const TIME_SIDE: Side<'wiw_times'> = {
  table: 'time_entries',
  entity: times,
  isExpected: sql`deleted_at is null`,

  // When I Work may not take a running entry, or its true start, until the clock-out brings the whole of it.
  // Nor may it take a change to a period that it has closed.
  isInFlight: sql`(${hasPush('time entry')} or kept_here is not null or (source = 'punch' and ends_at is null and deleted_at is null))`,

  select: sql`
    select id, wiw_id, deleted_at is not null as is_gone, json_build_object(
      'user_id', ${idIn('people', 'doctor_id')},
      'start_time', starts_at, 'end_time', ends_at,
      -- When I Work leaves a time approved when it is edited, and Locum does not.
      'is_approved', approved_at is not null
        or (earlier_approval is not null and exists (select from wiw_times where id = own.wiw_id and is_approved))
    ) as values`,

  theirs: (row) => pick(row, ['user_id', 'start_time', 'end_time', 'is_approved']),
};
