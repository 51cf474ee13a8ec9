import type { PayLine } from '@/lib/payroll/pay-line';
import type { Days } from '@/lib/payroll/periods';
import { groupBy } from '@/lib/records';
import { addDays, daysBetween, periodWords, startOfWeek } from '@/lib/time/days';
import { totalMinutes } from '@/lib/time-clock/hours/hours';
import type { Line } from '@/lib/time-clock/timesheet';
import { changeWords, minutesWords } from '../line-words';
import type { OwnRow } from './own-line';

export interface OwnGroup {
  title?: string;
  total?: string;
  rows: OwnRow[];
}

interface OwnPeriod {
  period: Days;
  weekStartsOn: number;
  /** What the period pays. */
  lines: PayLine[];
  /** The same days, and those that it corrects, as they are now. */
  liveLines: Line[];
}

/** A doctor's period: its work weeks, the corrections that it carries, and what has come since it was closed. */
export function groupOwnLines({ period, weekStartsOn, lines, liveLines }: OwnPeriod): OwnGroup[] {
  const rows = lines.map((line) => ({ line, live: line.isFrozen ? findLive(line, liveLines) : line }));
  const late = rows.filter(({ line }) => line.late);
  const own = rows.filter(({ line }) => !line.late);

  const added = liveLines.filter(
    (line) => line.day >= period.first && !rows.some(({ live }) => live?.key === line.key),
  );
  const isLong = daysBetween(period.first, period.last) >= 7;

  return [
    ...(isLong ? groupByWeek(own, period, weekStartsOn) : [{ rows: own }]),
    { title: 'Corrections to earlier periods', total: changeWords(sumPaid(late)), rows: late },
    { title: 'Since it closed, for a later period', rows: added.map((line) => ({ line, live: line })) },
  ].filter((group) => group.rows.length > 0);
}

/** A shift may have gained its entry since, or lost it, and then has another key. */
function findLive({ key, entry, shift, late }: PayLine, liveLines: Line[]): Line | undefined {
  if (late?.isRemoved) return undefined;

  return (
    liveLines.find((live) => (entry ? live.entry?.id === entry.id : live.key === key)) ??
    liveLines.find((live) => shift && live.shift?.id === shift.id && !(entry && live.entry))
  );
}

function groupByWeek(rows: OwnRow[], period: Days, weekStartsOn: number): OwnGroup[] {
  const weeks = groupBy(rows, ({ line }) => startOfWeek(line.day, weekStartsOn));

  return [...weeks].map(([start, rows]) => {
    const end = addDays(start, 6);

    return {
      title: periodWords(start > period.first ? start : period.first, end < period.last ? end : period.last),
      total: minutesWords(sumPaid(rows)),
      rows,
    };
  });
}

function sumPaid(rows: OwnRow[]): number {
  return totalMinutes(rows.map(({ line }) => line)).paidMinutes;
}
