import { type RawBuilder, sql } from 'kysely';
import { allOfThese } from '@/db/conditions';
import { matchesHospital, matchesPerson } from '@/lib/directory/matches';
import { addDays, type Day } from '@/lib/time/days';
import { onShifts } from '../on-shifts';
import type { GridView } from './grid';

export interface GridFilters {
  view: GridView;
  /** The first day of the week. */
  from: Day;
  region?: number;
  /** Words that a row must have. */
  q?: string;
}

/** What each view's rows are, in SQL. */
export const ROW_SOURCES = {
  doctors: { table: 'people', column: 'shifts.doctor_id', matches: matchesPerson },
  hospitals: { table: 'hospitals', column: 'shifts.hospital_id', matches: matchesHospital },
} as const;

export function listWeekDays(from: Day): Day[] {
  return Array.from({ length: 7 }, (_, index) => addDays(from, index));
}

/** A shift belongs to the day on which it starts, at its hospital. Cancelled ones are left out. */
export function isInWeek(from: Day): RawBuilder<boolean> {
  return sql<boolean>`(
    shifts.starts_on between ${from} and ${addDays(from, 6)}
    and shifts.status <> 'cancelled'
    and shifts.cancelled_at is null
  )`;
}

/** The shifts that copying and publishing are about, whichever page their rows are on. */
export function matchesFilters({ view, from, region, q }: GridFilters): RawBuilder<boolean> {
  const { table, column, matches } = ROW_SOURCES[view];

  return allOfThese([
    isInWeek(from),
    region && onShifts('shifts.region_id', '=', region),
    q && sql`${sql.ref(column)} in (select id from ${sql.table(table)} where ${matches(q)})`,
  ]);
}

/** A search for a doctor leaves the open shifts in view, since giving them one is a reason to search. */
export function isInOpenRow(filters: GridFilters): RawBuilder<boolean> {
  const q = filters.view === 'doctors' ? undefined : filters.q;

  return allOfThese([matchesFilters({ ...filters, q }), onShifts('shifts.doctor_id', 'is', null)]);
}
