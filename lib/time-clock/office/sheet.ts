import type { Db } from '@/db/client';
import { listPayLines } from '@/lib/payroll/ledger';
import type { PayLine } from '@/lib/payroll/pay-line';
import { type Calendar, findRegularPeriod } from '@/lib/payroll/periods';
import { pick } from '@/lib/records';
import { parseId } from '@/lib/requests/ids';
import { addDays, type Day, parseDay } from '@/lib/time/days';
import type { Punch } from '../entry';
import { type PayHours, totalHours } from '../hours/hours';
import type { Line, Period } from '../timesheet';
import { VIEW_NAMES, VIEWS, type View } from './views';
import { listWork } from './work';

export { VIEW_NAMES, VIEWS, type View };

export const LONGEST_PERIOD_DAYS = 93;

export interface SheetFilters extends Period {
  view?: View;
}

export type SheetLine = PayLine;

export type Hours = Pick<PayHours, 'scheduled' | 'worked' | 'variance'>;

const MONDAY_WEEKS: Calendar = (day) =>
  findRegularPeriod(day, { pay_period: 'weekly', week_starts_on: 1, fortnight_starts_on: null });

/** With no dates, the pay period of `today`. With only the first, seven days. */
export function readSheetFilters(query: URLSearchParams, today: Day, calendar = MONDAY_WEEKS): SheetFilters {
  const [from, to] = [parseDay(query.get('from')), parseDay(query.get('to'))];
  const period = calendar(to ?? today);

  const start = from ?? period.first;
  const [first = start, last = start] = [start, to ?? (from ? addDays(from, 6) : period.last)].sort();

  return {
    first,
    last,
    doctorId: parseId(query.get('doctor')),
    view: VIEW_NAMES.find((name) => name === query.get('show')),
  };
}

export function isTooLong({ first, last }: Period): boolean {
  return last >= addDays(first, LONGEST_PERIOD_DAYS);
}

export const PERIOD_TOO_LONG = `A period can be at most ${LONGEST_PERIOD_DAYS} days long.`;

/** By doctor, and then by time. */
export async function listSheet(db: Db, filters: SheetFilters, now: Date): Promise<SheetLine[]> {
  const { view = 'all' } = filters;

  return view === 'all'
    ? listPayLines(db, filters, now)
    : (await listWork(db, filters, now)).filter(VIEWS[view].shows);
}

/** @deprecated Use `totalHours` from ../hours/hours. */
export const hoursOf = (lines: Line[]): Hours => pick(totalHours(lines), ['scheduled', 'worked', 'variance']);

/** In metres: the further of an entry's punches from the hospital. */
export function findFurthestDistance({ punches }: Line): number | undefined {
  const distances = punches.flatMap((punch) => punch.distance_metres ?? []);

  return distances.length > 0 ? Math.max(...distances) : undefined;
}

export function listPunches(db: Db, entryId: number): Promise<Punch[]> {
  return db
    .selectFrom('punches')
    .selectAll()
    .where('entry_id', '=', entryId)
    .orderBy('punched_at')
    .orderBy('id')
    .execute();
}

/** @deprecated Use `readSheetFilters`. */
export const sheetFiltersOf = readSheetFilters;

/** @deprecated Use `findFurthestDistance`. */
export const distanceOf = findFurthestDistance;
