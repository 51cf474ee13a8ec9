import { type Day, startOfWeek } from '@/lib/time/days';
import type { PayRules } from './rules';

interface Work {
  doctorId: number;
  day: Day;
  paidMinutes: number;
}

/** Both are part of the paid minutes, and no minute is in both. */
export interface Premium {
  overtimeMinutes: number;
  doubleMinutes: number;
}

/**
 * Adds to each piece of work its share of overtime. It takes whole work weeks, in order of time. The last hours are the
 * overtime, so later work never changes earlier work's share, and a week may span two pay periods.
 */
export function withOvertime<T extends Work>(work: T[], rules: PayRules): (T & Premium)[] {
  const paidByDay = new Map<string, number>();
  const regularByWeek = new Map<string, number>();

  return work.map((piece) => {
    const { doctorId, day, paidMinutes } = piece;
    if (rules.exempt_ids.includes(doctorId)) return { ...piece, overtimeMinutes: 0, doubleMinutes: 0 };

    const dayKey = `${doctorId} ${day}`;
    const weekKey = `${doctorId} ${startOfWeek(day, rules.week_starts_on)}`;
    const [earlierToday, earlierThisWeek] = [paidByDay.get(dayKey) ?? 0, regularByWeek.get(weekKey) ?? 0];

    const doubleMinutes = countBeyond(rules.daily_double_minutes, earlierToday, paidMinutes);
    const beyondDay = Math.max(
      doubleMinutes,
      countBeyond(rules.daily_overtime_minutes, earlierToday, paidMinutes),
    );

    // Daily overtime does not count towards the week's threshold, or it would be paid twice.
    const beyondWeek = countBeyond(rules.weekly_overtime_minutes, earlierThisWeek, paidMinutes - beyondDay);

    paidByDay.set(dayKey, earlierToday + paidMinutes);
    regularByWeek.set(weekKey, earlierThisWeek + paidMinutes - beyondDay);

    return { ...piece, overtimeMinutes: beyondDay - doubleMinutes + beyondWeek, doubleMinutes };
  });
}

/** How many of `minutes` lie past the threshold, when `earlier` came before them. */
function countBeyond(threshold: number | null, earlier: number, minutes: number): number {
  return threshold === null ? 0 : Math.min(minutes, Math.max(0, earlier + minutes - threshold));
}
