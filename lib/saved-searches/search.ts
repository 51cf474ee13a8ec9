import type { Db } from '@/db/client';
import { type Filters, parseFilters, writeFilters } from '@/lib/shifts/shopping/filters';
import type { Day } from '@/lib/time/days';

export const MOST_SEARCHES = 10;

export interface SavedSearch {
  id: number;
  doctorId: number;
  filters: Filters;
}

/** Oldest first. With no doctor, everybody's. */
export async function listSavedSearches(db: Db, doctorId?: number): Promise<SavedSearch[]> {
  const rows = await db
    .selectFrom('saved_searches')
    .selectAll()
    .$if(doctorId !== undefined, (query) => query.where('doctor_id', '=', doctorId ?? 0))
    .orderBy('id')
    .execute();

  return rows.map(({ id, doctor_id, query, near }) => ({
    id,
    doctorId: doctor_id,
    filters: parseFilters(new URLSearchParams(`${query}&near=${near}`)),
  }));
}

export function toColumns(filters: Filters): { query: string; near: string } {
  const near = new URLSearchParams(writeFilters(filters)).get('near') ?? '';

  return { query: writeFilters({ ...filters, near: undefined }), near };
}

/** The address of its list. A bare one would bring back the filters last used, so no filters are "from `firstDay`". */
export function searchPath(filters: Filters, firstDay: Day): string {
  return `/shifts?${writeFilters(filters) || writeFilters({ ...filters, from: firstDay })}`;
}
