import { SWAP_STATUS, type Swap } from '../planning-records';
import type { Account, Shift } from '../records';

/** A manager's change can cancel a request. Which changes do is not documented, so these are a guess. */
export const SWAP_TERMS = [
  'user_id',
  'start_time',
  'end_time',
  'site_id',
  'position_id',
  'published',
] as const;

export function isUndecided({ status }: Swap): boolean {
  return status === SWAP_STATUS.pending || status === SWAP_STATUS.approved;
}

export function cancelSwaps({ swaps }: Account, shift: Shift): void {
  for (const swap of swaps.filter((each) => each.shift_id === shift.id && isUndecided(each)))
    closeSwap(swap, SWAP_STATUS.cancelled);
}

/** The recipients' own statuses stay as they were. */
export function closeSwap(swap: Swap, status: number): void {
  Object.assign(swap, { status, user_status: status, updated_at: Date.now() });
}
