import type { Db } from '@/db/client';
import { isSameValue } from '@/lib/records';
import { overlaps, type Span } from '@/lib/time/spans';
import { listTimeOff } from '@/lib/time-off/list-time-off';
import { listCommitments } from '../commitments';

/** Says, in words for a card, what else the doctor has during a shift. */
export type ClashFinder = (shift: Span & { id: number; hospital: string | null }) => string | undefined;

export async function clashFinderFor(db: Db, doctorId: number, from: Date): Promise<ClashFinder> {
  const [commitments, timeOff] = await Promise.all([
    listCommitments(db, doctorId, from),
    listTimeOff(db, doctorId, from),
  ]);

  return (shift) => {
    const clash = commitments.find((other) => other.id !== shift.id && overlaps(other, shift));
    if (
      clash &&
      isSameValue(
        [clash.starts_at, clash.ends_at, clash.hospital],
        [shift.starts_at, shift.ends_at, shift.hospital],
      )
    ) {
      return 'You already have a place on this shift';
    }
    if (clash) return `Clashes with your shift${clash.hospital ? ` at ${clash.hospital}` : ''}`;

    return timeOff.some((period) => overlaps(period, shift)) ? 'Falls in your time off' : undefined;
  };
}
