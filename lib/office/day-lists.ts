import { choosePage, type Page } from '@/lib/paging';
import { parseId } from '@/lib/requests/ids';

const DAY_LISTS = ['missing', 'unfilled', 'uncovered', 'expiring', 'onTheClock', 'coming'] as const;

const ROWS = { folded: 5, opened: 20 };

export type DayListName = (typeof DAY_LISTS)[number];

/** The one of Today's lists that is paged, as it is in the URL. The others show their first rows. */
export interface OpenedList {
  list?: DayListName;
  page?: number;
}

/** A value that makes no sense is left out. */
export function readOpenedList(query: URLSearchParams): OpenedList {
  return { list: DAY_LISTS.find((name) => name === query.get('list')), page: parseId(query.get('page')) };
}

export function chooseListPage(name: DayListName, { list, page }: OpenedList, total: number): Page {
  return name === list ? choosePage(page, ROWS.opened, total) : choosePage(1, ROWS.folded, total);
}
