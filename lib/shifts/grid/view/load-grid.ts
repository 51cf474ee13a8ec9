import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import { listNamesakes } from '@/lib/directory/namesakes';
import { groupBy } from '@/lib/records';
import { placeWords } from '@/lib/shifts/details';
import { onShifts } from '@/lib/shifts/on-shifts';
import type { Shift } from '@/lib/shifts/shift';
import type { Day } from '@/lib/time/days';
import { lengthOf } from '@/lib/time/spans';
import { dateWords, lengthWords } from '@/lib/time/words';
import {
  type GridFilters,
  isInOpenRow,
  isInWeek,
  listWeekDays,
  matchesFilters,
  ROW_SOURCES,
} from '../filters';
import { type Grid, type GridCell, type GridRow, type RowKey, spotKey } from '../grid';
import { listAbsences } from './absences';
import { loadDescriber } from './describe-shifts';
import { type CellShift, listCellShifts } from './list-cell-shifts';
import { listRows } from './list-rows';

export interface GridPage {
  grid: Grid;
  page: number;
  /** These three count what the filters match, on all the pages. */
  rowCount: number;
  shiftCount: number;
  draftCount: number;
}

interface Setting {
  page: number;
  now: Date;
  today: Day;
  /** The company's. */
  zone: string;
}

/** One page of the grid, in the same few queries however large the company is. */
export async function loadGrid(db: Db, filters: GridFilters, setting: Setting): Promise<GridPage> {
  const { view, from } = filters;
  const { records, page, total } = await listRows(db, filters, setting.page);
  const ids = records.map(({ id }) => id);

  // A row has all its shifts, in whichever region, so that nobody looks free who is not.
  const { column } = ROW_SOURCES[view];
  const isInRows = allOfThese([isInWeek(from), onShifts(column, '=', anyOf(ids))]);
  const isNowhere = allOfThese([matchesFilters(filters), onShifts('shifts.hospital_id', 'is', null)]);

  const [open, placed, nowhere, absences, counts, doctors, hospitals] = await Promise.all([
    listCellShifts(db, isInOpenRow(filters), 'shifts.doctor_id'),
    listCellShifts(db, isInRows, column),
    view === 'hospitals' && page === 1 ? listCellShifts(db, isNowhere, column) : [],
    view === 'doctors' ? listAbsences(db, ids, from) : undefined,
    countByDay(db, filters),
    listNamesakes(db, 'people'),
    listNamesakes(db, 'hospitals'),
  ]);

  const namesakes = { doctors, hospitals };
  const describe = await loadDescriber(db, [...open, ...placed, ...nowhere], { ...setting, namesakes });

  const toCells = (row: RowKey, shifts: CellShift[]): GridCell[] =>
    listWeekDays(from).map((day) => {
      const own = shifts.filter(({ starts_on }) => starts_on === day);
      const omitted = (own[0]?.in_cell ?? 0) - own.length;
      const away = absences?.get(spotKey({ row, day }));

      return { shifts: own.map(describe), ...(omitted > 0 && { omitted }), ...(away && { absences: away }) };
    });

  const byRow = groupBy(placed, (shift) => (view === 'doctors' ? shift.doctor_id : shift.hospital_id));
  const rows: GridRow[] = [{ key: 'open', name: 'Open shifts', cells: toCells('open', open) }];

  if (nowhere.length > 0)
    rows.push({ key: 'nowhere', name: placeWords({ hospital: null }), cells: toCells('nowhere', nowhere) });

  for (const { id, name, standing } of records) {
    const shifts = byRow.get(id) ?? [];

    rows.push({
      key: id,
      name,
      detail: namesakes[view].get(id),
      standing: standing ?? undefined,
      hours: view === 'doctors' ? hoursWords(shifts) : undefined,
      cells: toCells(id, shifts),
    });
  }

  const days = listWeekDays(from).map((day) => ({
    day,
    label: dateWords(day),
    isToday: day === setting.today,
    unfilled: counts.find(({ starts_on }) => starts_on === day)?.unfilled ?? 0,
  }));

  return {
    grid: { view, days, rows },
    page,
    rowCount: total,
    shiftCount: counts.reduce((sum, { shifts }) => sum + shifts, 0),
    draftCount: counts.reduce((sum, { drafts }) => sum + drafts, 0),
  };
}

function countByDay(
  db: Db,
  filters: GridFilters,
): Promise<{ starts_on: Day; shifts: number; drafts: number; unfilled: number }[]> {
  // Materialized, so that a search is run once and not for each count.
  return db
    .with(
      (cte) => cte('week').materialized(),
      (inner) =>
        inner
          .selectFrom('shifts')
          .select(['starts_on', 'is_published', 'places'])
          .select([matchesFilters(filters).as('is_matched'), isInOpenRow(filters).as('is_open')])
          .where(isInWeek(filters.from)),
    )
    .selectFrom('week')
    .select([
      'starts_on',
      sql<number>`count(*) filter (where is_matched)`.as('shifts'),
      sql<number>`count(*) filter (where is_matched and not is_published)`.as('drafts'),
      sql<number>`coalesce(sum(places) filter (where is_open), 0)`.as('unfilled'),
    ])
    .groupBy('starts_on')
    .execute();
}

/** Whole lengths, as Assign and the inbox count them, and with drafts. */
function hoursWords(shifts: Shift[]): string {
  const total = shifts.reduce((sum, shift) => sum + lengthOf(shift), 0);

  return total > 0 ? lengthWords(total) : '0 h';
}
