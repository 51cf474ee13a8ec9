import { HOUR } from '@/lib/time/spans';
import type { ClockShift, ClockState, OpenClock } from '@/lib/time-clock/clock-state';
import type { Receipt } from '@/lib/time-clock/punches/receipt';
import { findRunningBreak, type KnownStint, listStints, toReceipt, type Unsent } from './replay';

/** How long after a clock-out its receipt is shown. */
const RECEIPT_LASTS = 8 * HOUR;

export type Phase = 'off' | 'working' | 'break';

export interface Running extends KnownStint {
  /** Set during a break. */
  breakStartedAt?: number;
}

export interface NextShift extends ClockShift {
  isOpen: boolean;
}

/** What the clock shows. */
export interface Face {
  phase: Phase;
  running?: Running;
  receipt?: Receipt & { isOnPhone: boolean };
  /** The shift that the button is for, or else the next one. */
  next?: NextShift;
  /** The first that is still to be worked. It differs from `next` while a worked shift can be clocked in for again. */
  upcoming?: NextShift;
  forgotten: OpenClock[];
}

/** The server's latest state, with the phone's unsent punches applied. `wantedId` is the shift of a link. */
export function computeFace(state: ClockState, unsent: Unsent[], now: number, wantedId?: number): Face {
  const stints = listStints(state, unsent);
  const open = stints.filter((stint) => stint.endedAt === undefined);

  const current = open.findLast((stint) => isRunning(stint, stints, now));
  const breakStart = current && findRunningBreak(current)?.start;
  const running = current && { ...current, breakStartedAt: breakStart ? Date.parse(breakStart) : undefined };

  const left = state.shifts
    .filter((shift) => shift.endsAt > now)
    .map((shift) => ({
      ...shift,
      isOpen: shift.opensAt <= now,
      isWorked:
        shift.isWorked || unsent.some((punch) => punch.direction === 'out' && punch.shiftId === shift.id),
    }));

  // Between two shifts that meet, the one that has not been worked is the one meant.
  const next =
    left.find((shift) => shift.id === wantedId && !shift.isWorked) ??
    left.find((shift) => shift.isOpen && !shift.isWorked) ??
    left[0];

  return {
    phase: breakStart ? 'break' : running ? 'working' : 'off',
    running,
    receipt: running ? undefined : findReceipt(stints, now),
    next,
    upcoming: next?.isWorked ? left.find((shift) => !shift.isWorked) : next,
    forgotten: open.flatMap((stint) => (stint === current ? [] : (stint.entry ?? []))).reverse(),
  };
}

/** A later clock-in leaves an open stint behind. Between two of its own entries, the server has said so already. */
function isRunning(stint: KnownStint, stints: KnownStint[], now: number): boolean {
  if (stint.entry && stint.entry.lapsesAt <= now) return false;

  return !stints.some((other) => other.startedAt > stint.startedAt && (other.isOnPhone || !stint.entry));
}

function findReceipt(stints: KnownStint[], now: number): Face['receipt'] {
  const last = stints.at(-1);
  if (last?.endedAt === undefined || now - last.endedAt > RECEIPT_LASTS) return undefined;

  return { ...toReceipt(last, last.endedAt), isOnPhone: last.isOnPhone };
}
