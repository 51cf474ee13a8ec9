import type { Db } from '@/db/client';
import { overlaps, type Span } from '@/lib/time/spans';
import { listTimeOff } from '@/lib/time-off/list-time-off';
import { listCommitments } from '../commitments';

/** Says, in words for a card, what else the doctor has during a shift. */
export type ClashFinder = (shift: Span & { id: number }) => string | undefined;

export async function clashFinderFor(db: Db, doctorId: number, from: Date): Promise<ClashFinder> {
  const [commitments, timeOff] = await Promise.all([
    listCommitments(db, doctorId, from),
    listTimeOff(db, doctorId, from),
  ]);

  return (shift) => {
    const clash = commitments.find((other) => other.id !== shift.id && overlaps(other, shift));
    if (clash) return `Clashes with your shift${clash.hospital ? ` at ${clash.hospital}` : ''}`;

    return timeOff.some((period) => overlaps(period, shift)) ? 'Falls in your time off' : undefined;
  };
}
