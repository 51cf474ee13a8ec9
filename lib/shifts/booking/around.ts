import type { Commitment } from '../commitments';
import type { Booking } from './rule';

/** The doctor's shifts to either side of this one, the nearest first. One that overlaps it is left to the overlap rule. */
export function listAround({ shift, otherShifts }: Booking): { earlier: Commitment[]; later: Commitment[] } {
  return {
    earlier: otherShifts
      .filter(({ ends_at }) => +ends_at <= +shift.starts_at)
      .sort((a, b) => +b.ends_at - +a.ends_at),
    later: otherShifts
      .filter(({ starts_at }) => +starts_at >= +shift.ends_at)
      .sort((a, b) => +a.starts_at - +b.starts_at),
  };
}
