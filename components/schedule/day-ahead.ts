import { computeFace } from '@/components/clock/face/face';
import type { Unsent } from '@/components/clock/face/replay';
import type { KnownStanding } from '@/components/shifts/known-shift';
import type { ShiftRow, WeekView } from '@/lib/shifts/own-schedule/weeks';
import type { ClockState } from '@/lib/time-clock/clock-state';

/** What the top of the schedule says. */
export interface DayAhead {
  next?: ShiftRow;
  /** Which way the clock would go for it now, if at all. */
  punch?: 'in' | 'out';
  isOnOtherClock: boolean;
}

/** Asks the clock's own face, so that the two screens agree about the punches that only the phone has. */
export function findDayAhead(weeks: WeekView[], clock: ClockState, unsent: Unsent[], now: number): DayAhead {
  const { running, forgotten } = computeFace(clock, unsent, now);
  const isRunning = ({ briefing }: ShiftRow): boolean => running?.shiftId === briefing.id;

  const isWorked = ({ briefing: { id }, isWorked }: ShiftRow): boolean =>
    (clock.shifts.find((shift) => shift.id === id)?.isWorked ?? isWorked) ||
    unsent.some(({ direction, shiftId }) => direction === 'out' && shiftId === id);

  const next = listShiftRows(weeks).find(
    (row) => !row.isLost && row.endsAt > now && (isRunning(row) || !isWorked(row)),
  );

  const isOnItsClock = next !== undefined && isRunning(next);
  const isOpen = clock.shifts.some(({ id, opensAt }) => id === next?.briefing.id && opensAt <= now);

  return {
    next,
    punch: isOnItsClock ? 'out' : isOpen ? 'in' : undefined,
    isOnOtherClock: forgotten.length > 0 || (running !== undefined && !isOnItsClock),
  };
}

/** The weeks, with each shift that has an unsent punch marked as the clock shows it. */
export function markUnsent(weeks: WeekView[], unsent: Unsent[]): WeekView[] {
  if (unsent.length === 0) return weeks;

  function mark(row: ShiftRow): ShiftRow {
    const last = unsent.findLast(({ shiftId }) => shiftId === row.briefing.id);
    if (!last || row.isLost) return row;

    return { ...row, marks: { ...row.marks, punched: last.direction === 'out' ? 'out' : 'in' } };
  }

  return weeks.map((week) => ({
    ...week,
    rows: week.rows.map((row) => ('briefing' in row ? mark(row) : row)),
  }));
}

export function listShiftRows(weeks: WeekView[]): ShiftRow[] {
  return weeks.flatMap(({ rows }) => rows.filter((row) => 'briefing' in row));
}

export function getStanding({ isLost, marks }: ShiftRow): KnownStanding {
  return isLost ? { is: 'lost' } : { is: 'theirs', status: marks.status };
}
