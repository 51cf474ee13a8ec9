// From recorded time to minutes, and from minutes to the hours that every screen and file shows.
import { groupBy } from '@/lib/records';
import { HOUR, MINUTE } from '@/lib/time/spans';
import { countBreakMinutes } from '../entries/breaks';
import type { Entry } from '../entry';

/** Whole minutes, which add up exactly. */
export interface Minutes {
  /** A shift counts on its first line only. */
  scheduledMinutes: number;
  /** From clock-in to clock-out. */
  workedMinutes: number;
  /** The unpaid breaks in that. */
  breakMinutes: number;
  paidMinutes: number;
  /** This and the next are parts of the paid minutes. */
  overtimeMinutes: number;
  doubleMinutes: number;
}

/** To two places. Regular, overtime and double hours add up to the paid ones. */
export type PayHours = Record<
  'scheduled' | 'worked' | 'variance' | 'paid' | 'regular' | 'overtime' | 'double',
  number
>;

export const PAY_FIGURES = [
  'workedMinutes',
  'breakMinutes',
  'paidMinutes',
  'overtimeMinutes',
  'doubleMinutes',
] as const;

const SHORTEST_WITH_BREAK = 4 * HOUR;

type Timed = Pick<Entry, 'starts_at' | 'ends_at' | 'breaks_taken' | 'deleted_at'>;

export interface EntryMinutes extends Pick<Minutes, 'workedMinutes' | 'breakMinutes' | 'paidMinutes'> {
  /** Its break is the scheduled one, since none was recorded. */
  isBreakDeducted: boolean;
}

/** `stints` are all of the doctor's entries for its shift, in order. `deductible` is 0 unless the company deducts. */
export function countMinutes(entry: Timed, stints: Timed[], deductible: number): EntryMinutes {
  const workedMinutes = Math.round(measure(entry) / MINUTE);

  const isBreakDeducted = deductible > 0 && entry === findStintToDeductFrom(stints);
  const breakMinutes = Math.min(workedMinutes, isBreakDeducted ? deductible : countBreakMinutes(entry));

  return { workedMinutes, breakMinutes, paidMinutes: workedMinutes - breakMinutes, isBreakDeducted };
}

/** None if the shift has had its break, either recorded or as a gap between two stints. */
function findStintToDeductFrom(all: Timed[]): Timed | undefined {
  const stints = all.filter((stint) => !stint.deleted_at && (!stint.ends_at || measure(stint) > 0));

  const hasRecorded = stints.some(({ breaks_taken }) => breaks_taken.some(({ isPaid }) => !isPaid));
  const hasGap = stints.some(({ starts_at }, place) => {
    const previousEnd = stints[place - 1]?.ends_at;

    return previousEnd && starts_at.getTime() - previousEnd.getTime() >= MINUTE;
  });

  return hasRecorded || hasGap ? undefined : stints.find((stint) => measure(stint) >= SHORTEST_WITH_BREAK);
}

function measure({ starts_at, ends_at, deleted_at }: Timed): number {
  return ends_at && !deleted_at ? Math.max(0, ends_at.getTime() - starts_at.getTime()) : 0;
}

export function totalMinutes(lines: Minutes[]): Minutes {
  const sum = (figure: keyof Minutes): number => lines.reduce((total, line) => total + line[figure], 0);

  return {
    scheduledMinutes: sum('scheduledMinutes'),
    workedMinutes: sum('workedMinutes'),
    breakMinutes: sum('breakMinutes'),
    paidMinutes: sum('paidMinutes'),
    overtimeMinutes: sum('overtimeMinutes'),
    doubleMinutes: sum('doubleMinutes'),
  };
}

type Payable = Minutes & { doctorId: number };

/** The one place where minutes become hours. Each person's total is rounded once. */
export function totalHours(lines: Payable[]): PayHours {
  const totals = [...groupBy(lines, (line) => line.doctorId).values()].map(totalMinutes);

  return toHours((figure) => totals.reduce((sum, total) => sum + toHundredths(total, figure), 0));
}

/**
 * Each line's hours, such that a column adds up to `totalHours`. What rounding leaves over is carried to the person's
 * next line: three times 8 h 20 min is 8.33, 8.34 and 8.33.
 */
export function withHours<T extends Payable>(lines: T[]): (T & { hours: PayHours })[] {
  const running = new Map<number, Minutes>();

  return lines.map((line) => {
    const before = running.get(line.doctorId) ?? totalMinutes([]);
    const after = totalMinutes([before, line]);
    running.set(line.doctorId, after);

    return {
      ...line,
      hours: toHours((figure) => toHundredths(after, figure) - toHundredths(before, figure)),
    };
  });
}

/** Regular hours take what rounding leaves over. Where there are none, the overtime does. */
function toHundredths(minutes: Minutes, figure: keyof Minutes): number {
  const { paidMinutes, overtimeMinutes, doubleMinutes } = minutes;
  const round = (count: number): number => Math.round((count * 100) / 60);

  const takesRemainder = figure === 'overtimeMinutes' && paidMinutes === overtimeMinutes + doubleMinutes;

  return takesRemainder ? round(paidMinutes) - round(doubleMinutes) : round(minutes[figure]);
}

function toHours(hundredths: (figure: keyof Minutes) => number): PayHours {
  const [scheduled, worked, paid] = [
    hundredths('scheduledMinutes'),
    hundredths('workedMinutes'),
    hundredths('paidMinutes'),
  ];
  const [overtime, double] = [hundredths('overtimeMinutes'), hundredths('doubleMinutes')];

  return {
    scheduled: scheduled / 100,
    worked: worked / 100,
    variance: (worked - scheduled) / 100,
    paid: paid / 100,
    regular: (paid - overtime - double) / 100,
    overtime: overtime / 100,
    double: double / 100,
  };
}
