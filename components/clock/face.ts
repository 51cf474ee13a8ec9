import type { ClockShift, ClockState, OpenClock } from '@/lib/time-clock/clock-state';
import type { PunchRequest } from '@/lib/time-clock/punch-request';

export interface Running extends Pick<OpenClock, 'shiftId' | 'place' | 'when' | 'startedAt'> {
  /** Missing while the clock-in is only on the phone. */
  entry?: OpenClock;
}

/** What the clock shows. */
export interface Face {
  running?: Running;
  /** The shift that the button is for, or else the next one. */
  next?: ClockShift & { isOpen: boolean };
  forgotten: OpenClock[];
}

type Unsent = Pick<PunchRequest, 'direction' | 'shiftId' | 'at'>;

/** The server's last word, with the phone's unsent punches played over it. `wantedId` is the shift of a link. */
export function faceOf(state: ClockState, unsent: Unsent[], now: number, wantedId?: number): Face {
  const stillOpen = state.open.filter(
    (entry) => !unsent.some((punch) => punch.direction === 'out' && punch.shiftId === entry.shiftId),
  );
  const last = unsent.at(-1);

  const current = stillOpen.find(
    (entry) => entry.lapsesAt > now && (!last || entry.shiftId === last.shiftId),
  );
  const begun = last?.direction === 'in' ? begunBy(last, state) : undefined;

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
    running: current ? { ...current, entry: current } : begun,
    next,
    forgotten: stillOpen.filter((entry) => entry !== current),
  };
}

function begunBy({ shiftId, at }: Unsent, { shifts }: ClockState): Running {
  const shift = shifts.find(({ id }) => id === shiftId);

  return { shiftId, place: shift?.place ?? 'Your shift', when: shift?.when ?? '', startedAt: at };
}

/** "7:05:09" */
export function elapsedWords(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');

  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}
