import type { Account, Shift } from '../records';

const UNDECIDED = [0, 1];
const CANCELLED = 4;

/** A manager's change can cancel a request. Which changes do is not documented, so these are a guess. */
export const SWAP_TERMS = [
  'user_id',
  'start_time',
  'end_time',
  'site_id',
  'position_id',
  'published',
] as const;

export function cancelSwaps({ swaps }: Account, shift: Shift): void {
  for (const swap of swaps.filter(
    ({ shift_id, status }) => shift_id === shift.id && UNDECIDED.includes(status),
  ))
    Object.assign(swap, { status: CANCELLED, user_status: CANCELLED, updated_at: Date.now() });
}
