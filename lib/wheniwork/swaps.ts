import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';

/** Waiting for a manager, and waiting for a colleague. */
export const UNDECIDED = [0, 1];

const KINDS: Record<number, string> = { 1: 'A swap of this shift', 2: 'A request to drop this shift' };

/** When I Work may cancel a swap or a drop when a manager changes its shift, and does not say for which changes. */
export async function listSwapWarnings(db: Db, shiftIds: number[]): Promise<Map<number, string>> {
  const swaps = await db
    .selectFrom('shifts')
    .innerJoin('wiw_swaps', 'wiw_swaps.shift_id', 'shifts.wiw_id')
    .select(['shifts.id', 'wiw_swaps.type'])
    .where('shifts.id', '=', anyOf(shiftIds))
    .where('wiw_swaps.status', 'in', UNDECIDED)
    .execute();

  return new Map(
    swaps.map(({ id, type }) => [
      id,
      `${KINDS[type] ?? 'A call for cover of this shift'} is pending in When I Work. Changing the shift may cancel it.`,
    ]),
  );
}
