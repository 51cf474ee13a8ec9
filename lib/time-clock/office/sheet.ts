import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { groupBy } from '@/lib/records';
import { idOf } from '@/lib/requests/ids';
import type { Day } from '@/lib/time/days';
import { addDays, dayOf, mondayOf } from '@/lib/time/days';
import type { Punch } from '../entry';
import type { Line, Period } from '../timesheet';
import { listLines } from '../timesheet';

export const LONGEST_PERIOD_DAYS = 93;

/** Which lines the office is looking at. */
export const VIEWS = {
  all: { name: 'All entries', shows: () => true },
  unapproved: { name: 'To approve', shows: ({ entry }) => Boolean(entry?.ends_at && !entry.approved_at) },
  flagged: {
    name: 'Flagged',
    shows: ({ entry, flags }) => !entry?.approved_at && flags.some((flag) => flag !== 'adjusted'),
  },
  corrections: { name: 'Corrections asked', shows: ({ correction }) => correction?.resolved_at === null },
  missing: { name: 'No time recorded', shows: ({ entry }) => !entry },
} satisfies Record<string, { name: string; shows(line: Line): boolean }>;

export type View = keyof typeof VIEWS;
export const VIEW_NAMES = Object.keys(VIEWS) as View[];

export interface SheetFilters extends Period {
  view?: View;
}

export interface SheetLine extends Line {
  doctor: string;
}

/** In hours to two places. Each line is rounded first, so that a total is the sum of the payroll file's column. */
export interface Hours {
  scheduled: number;
  worked: number;
  variance: number;
}

/** By default, the week of `today`. */
export function sheetFiltersOf(query: URLSearchParams, today: Day): SheetFilters {
  const [from, to] = [dayOf(query.get('from')), dayOf(query.get('to'))];
  const start = from ?? mondayOf(to ?? today);
  const [first = start, last = start] = [start, to ?? addDays(start, 6)].sort();

  return {
    first,
    last,
    doctorId: idOf(query.get('doctor')),
    view: VIEW_NAMES.find((name) => name === query.get('show')),
  };
}

export function isTooLong({ first, last }: Period): boolean {
  return last >= addDays(first, LONGEST_PERIOD_DAYS);
}

export const PERIOD_TOO_LONG = `A period can be at most ${LONGEST_PERIOD_DAYS} days long.`;

/** By doctor, and then by time. */
export async function listSheet(db: Db, filters: SheetFilters, now: Date): Promise<SheetLine[]> {
  const lines = (await listLines(db, filters, now)).filter(VIEWS[filters.view ?? 'all'].shows);

  const doctors = await db
    .selectFrom('people')
    .select(['id', 'name'])
    .where('id', '=', anyOf([...new Set(lines.map((line) => line.doctorId))]))
    .orderBy('name')
    .execute();
  const linesOf = groupBy(lines, (line) => line.doctorId);

  return doctors.flatMap(({ id, name }) => linesOf.get(id)?.map((line) => ({ ...line, doctor: name })) ?? []);
}

export function hoursOf(lines: Line[]): Hours {
  const hundredths = (minutesOf: (line: Line) => number): number =>
    lines.reduce((sum, line) => sum + Math.round((minutesOf(line) * 100) / 60), 0);

  const scheduled = hundredths((line) => line.scheduledMinutes);
  const worked = hundredths((line) => line.workedMinutes);

  return { scheduled: scheduled / 100, worked: worked / 100, variance: (worked - scheduled) / 100 };
}

/** In metres: the further of an entry's punches from the hospital. */
export function distanceOf({ punches }: Line): number | undefined {
  const distances = punches.flatMap((punch) => punch.distance_metres ?? []);

  return distances.length > 0 ? Math.max(...distances) : undefined;
}

export function listPunches(db: Db, entryId: number): Promise<Punch[]> {
  return db.selectFrom('punches').selectAll().where('entry_id', '=', entryId).orderBy('punched_at').execute();
}
