import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import { type GridFilters, matchesFilters, ROW_SOURCES } from '../filters';

export const ROWS_ON_A_PAGE = 25;

export interface RowRecord {
  id: number;
  name: string;
  /** Why it would have no row, but for its shifts. */
  standing: string | null;
}

export interface RowPage {
  records: RowRecord[];
  /** Counted from 1. One past the end becomes the last. */
  page: number;
  /** On all the pages. */
  total: number;
}

const STANDINGS = {
  doctors: sql<string | null>`
    case when not is_active then 'Inactive' when not is_doctor then 'Not a doctor' when is_hidden then 'Hidden' end
  `,
  hospitals: sql<string | null>`case when not is_active then 'Closed' end`,
};

/** By name: the region's active doctors or hospitals, and any other that has one of the week's shifts. */
export async function listRows(db: Db, filters: GridFilters, wantedPage: number): Promise<RowPage> {
  const { view, region, q } = filters;
  const { table, column, matches } = ROW_SOURCES[view];

  const isInRegion = view === 'doctors' ? sql`${region} = any(region_ids)` : sql`region_id = ${region}`;
  const isRegular = allOfThese([sql`${STANDINGS[view]} is null`, region && isInRegion]);
  const hasShifts = sql`id in (select ${sql.ref(column)} from shifts where ${matchesFilters({ ...filters, q: undefined })})`;

  const matching = db
    .selectFrom(table)
    .where(allOfThese([sql`(${isRegular} or ${hasShifts})`, q && matches(q)]));

  const { total } = await matching.select(sql<number>`count(*)`.as('total')).executeTakeFirstOrThrow();
  const page = Math.max(1, Math.min(wantedPage, Math.ceil(total / ROWS_ON_A_PAGE)));

  const records = await matching
    .select(['id', 'name', STANDINGS[view].as('standing')])
    .orderBy('name')
    .orderBy('id')
    .offset((page - 1) * ROWS_ON_A_PAGE)
    .limit(ROWS_ON_A_PAGE)
    .execute();

  return { records, page, total };
}
