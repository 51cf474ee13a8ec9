import type { Db } from '@/db/client';
import { overlaps, type Span } from '@/lib/time/spans';
import { listCommitments } from '../commitments';

/** Says, in words for a card, what else the doctor has during a shift. */
export type ClashFinder = (shift: Span & { id: number }) => string | undefined;

export async function clashFinderFor(db: Db, doctorId: number, from: Date): Promise<ClashFinder> {
  const commitments = await listCommitments(db, doctorId, from);

  return (shift) => {
    const clash = commitments.find((other) => other.id !== shift.id && overlaps(other, shift));

    return clash && `Clashes with your shift${clash.hospital ? ` at ${clash.hospital}` : ''}`;
  };
}
