import { groupBy } from '@/lib/records';
import { impactWords } from '@/lib/shifts/desk/impact';
import type { DeskShift } from '@/lib/shifts/desk/list';
import { shiftWords } from '@/lib/shifts/details';
import type { Preview } from '@/lib/shifts/preview/preview';
import { dayAt } from '@/lib/time/zones';
import { countOf } from '@/lib/words';
import type { GridFilters } from '../filters';

export interface WeekLine {
  shift: DeskShift;
  notes: string[];
  /** It is listed for its notes, and not counted. */
  isLeftOut?: boolean;
}

const MOST_NAMED = 5;

/** Names a few doctors, and leaves any more to the table. */
export function doctorsWords(shifts: DeskShift[]): string {
  const { size } = new Set(shifts.flatMap(({ doctor_id }) => doctor_id ?? []));

  return size > MOST_NAMED ? `This touches the ${countOf(size, 'doctor')} below.` : impactWords(shifts);
}

/** A row for each doctor, and one for the open shifts. Those with something to note come first. */
export function tabulateByDoctor(lines: WeekLine[]): Preview['table'] {
  const rows = [...groupBy(lines, ({ shift }) => shift.doctor_id).values()]
    .map((own) => ({
      name: own[0]?.shift.doctor ?? 'Open shifts',
      count: String(own.filter(({ isLeftOut }) => !isLeftOut).length),
      notes: own
        .filter(({ notes }) => notes.length > 0)
        .map(({ shift, notes }) => `${shiftWords(shift)}: ${notes.join(' ')}`)
        .join('\n\n'),
    }))
    .sort((a, b) => Number(!a.notes) - Number(!b.notes) || a.name.localeCompare(b.name, 'en-US'));

  return rows.some(({ notes }) => notes)
    ? {
        columns: ['Doctor', 'Shifts', 'Warning'],
        rows: rows.map(({ name, count, notes }) => [name, count, notes]),
      }
    : { columns: ['Doctor', 'Shifts'], rows: rows.map(({ name, count }) => [name, count]) };
}

/** "Left open: 2 shifts.", or nothing for none. */
export function noteCount(label: string, count: number): string[] {
  return count > 0 ? [`${label}: ${countOf(count, 'shift')}.`] : [];
}

export function notePastDays(shifts: DeskShift[], now: Date): string[] {
  const past = shifts.filter(({ starts_on, zone }) => starts_on < dayAt(now, zone));

  return noteCount('On days that have passed', past.length);
}

export function noteFilters({ view, region, q }: GridFilters): string[] {
  const limits = [
    ...(region ? ['in the chosen region'] : []),
    ...(q ? [`of the ${view} that match "${q}"`] : []),
  ];

  return limits.length > 0 ? [`This is only the shifts ${limits.join(', ')}.`] : [];
}
