import { single } from '@/app/_server/actions/form';
import { readTextField } from '@/app/_server/input';
import { parseId } from '@/lib/requests/ids';
import type { GridFilters } from '@/lib/shifts/grid/filters';
import { GRID_VIEWS, type GridView, type RowKey } from '@/lib/shifts/grid/grid';
import { type Day, startOfWeek } from '@/lib/time/days';

const LONGEST_SEARCH = 100;

export const ROW = single('Choose a row.', readRowKey);

export function readView(query: URLSearchParams): GridView | undefined {
  return GRID_VIEWS.find((view) => view === readTextField(query, 'view').toLowerCase());
}

export function readRowKey(text: string): RowKey | undefined {
  return text === 'open' || text === 'nowhere' ? text : parseId(text);
}

/** The filters for the week that `day` is in. One that makes no sense is left out. */
export function readFilters(
  given: FormData | URLSearchParams,
  { view, day, weekStartsOn }: { view: GridView; day: Day; weekStartsOn: number },
): GridFilters {
  return {
    view,
    from: startOfWeek(day, weekStartsOn),
    region: parseId(given.get('region')),
    q: readTextField(given, 'q').slice(0, LONGEST_SEARCH).toWellFormed() || undefined,
  };
}
