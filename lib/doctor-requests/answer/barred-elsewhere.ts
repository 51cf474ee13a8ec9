import type { Person } from '@/lib/people/person';
import { overlaps } from '@/lib/time/spans';
import { listTransfers, type RequestDetails } from '../details';
import type { LiveCheck } from './context';

/** A doctor who would get a shift, and whom the system of record keeps off it for a reason that Locum cannot see. */
export async function findBarredElsewhere(
  live: LiveCheck,
  details: RequestDetails,
): Promise<Person | undefined> {
  // Where the two shifts overlap, each doctor's own would count against them, so the answer would say nothing.
  const { shift, colleagueShift } = details;
  if (shift && colleagueShift && overlaps(shift, colleagueShift)) return undefined;

  const transfers = listTransfers(details);
  const bars = await Promise.all(transfers.map((transfer) => live.bars(transfer.to, transfer.shift)));

  return transfers.find((_, index) => bars[index])?.to;
}
