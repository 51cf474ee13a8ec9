// Shared with the browser, so it imports no library.
import { type MonthPlace, readPlace, writePlace } from '@/lib/month/place';
import { type Day, parseDay } from '@/lib/time/days';

export interface Filters {
  from?: string;
  to?: string;
  /** 1 is Monday. Empty means any. */
  weekdays: number[];
  region?: number;
  position?: number;
  search?: string;
  /** Miles from `near`, or else from the doctor's home. */
  within?: number;
  near?: { latitude: number; longitude: number };
  /** Only the hospitals that the doctor has starred. */
  starred?: boolean;
  /** The shifts that a notice told of, as ids and runs of ids: `4,9-12`. It is neither remembered nor saved. */
  newIds?: string;
  /** Without it, the soonest come first. */
  sort?: 'distance';
  /** Also list the shifts that a booking rule bars. */
  showsBarred?: boolean;
  /** The month view is on. It chooses no shifts until `narrowToCalendar` makes dates of it. */
  calendar?: Partial<MonthPlace>;
}

export const NO_FILTERS: Filters = { weekdays: [] };

export const FILTERS_COOKIE = 'shift_filters';

export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export const LONGEST_SEARCH = 100;

/** So that a notice's link fits in a web push. */
export const LONGEST_NEW_IDS = 700;

/** A value that makes no sense is left out, so that an old or mangled address still shows a list. */
export function parseFilters(query: URLSearchParams): Filters {
  const weekdays = query.getAll('days').join(',').toLowerCase().split(',');
  const [from, to] = [parseDay(query.get('from')), parseDay(query.get('to'))];
  const isBackwards = from && to && to < from;

  return {
    from: isBackwards ? to : from,
    to: isBackwards ? from : to,
    weekdays: WEEKDAYS.flatMap((name, index) => (weekdays.includes(name.toLowerCase()) ? index + 1 : [])),
    region: parseNumber(query.get('region')),
    position: parseNumber(query.get('position')),
    search: query.get('q')?.replaceAll('\0', '').trim().slice(0, LONGEST_SEARCH) || undefined,
    within: parseNumber(query.get('within')),
    near: parsePoint(query.get('near')),
    starred: says(query, 'starred', 'yes') || undefined,
    newIds: parseRuns(query.get('new')),
    sort: says(query, 'sort', 'distance') ? 'distance' : undefined,
    showsBarred: says(query, 'show', 'all') || undefined,
    calendar: readPlace(query),
  };
}

export function writeFilters(filters: Filters): string {
  const { from, to, weekdays, region, position, search, within, near, starred, sort, showsBarred } = filters;

  const parts = {
    from,
    to,
    days: weekdays.map((day) => WEEKDAYS[day - 1]?.toLowerCase()).join(','),
    region,
    position,
    q: search,
    within,
    // To about a kilometre, since addresses end up in histories and get shared.
    near: near && `${near.latitude.toFixed(2)},${near.longitude.toFixed(2)}`,
    starred: starred && 'yes',
    new: filters.newIds,
    sort,
    show: showsBarred && 'all',
    ...writePlace(filters.calendar),
  };

  const given = Object.entries(parts).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return new URLSearchParams(given).toString().replaceAll('%2C', ',');
}

/** For filters that were chosen some time ago. */
export function dropPastDates(filters: Filters, today: Day): Filters {
  const { from, to } = filters;
  if (to && to < today) return { ...filters, from: undefined, to: undefined };

  return from && from < today ? { ...filters, from: undefined } : filters;
}

function says(query: URLSearchParams, name: string, value: string): boolean {
  return query.get(name)?.trim().toLowerCase() === value;
}

function parseNumber(text: string | null): number | undefined {
  return /^[1-9]\d{0,8}$/.test(text?.trim() ?? '') ? Number(text) : undefined;
}

function parseRuns(text: string | null): string | undefined {
  const runs = text?.replaceAll(' ', '') ?? '';

  return runs.length <= LONGEST_NEW_IDS && /^(\d{1,15}(-\d{1,15})?,)+$/.test(`${runs},`) ? runs : undefined;
}

function parsePoint(text: string | null): Filters['near'] {
  const [latitude = Number.NaN, longitude = Number.NaN] = text?.split(',').map(Number.parseFloat) ?? [];

  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}

/** @deprecated Use `parseFilters`. */
export const filtersOf = parseFilters;

/** @deprecated Use `writeFilters`. */
export const queryOf = writeFilters;
