import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Shift } from '@/lib/shifts/shift';

interface Link {
  requestId: number;
  swappedFor?: number;
}

/**
 * By the shift's id: the offer or swap that accounts for the difference between its doctor here and its doctor there.
 * Its pushes then go together, and are undone together, as if it had been made in coexist.
 */
export async function findHandovers(
  db: Db,
  shifts: Shift[],
  findTheirDoctor: (shift: Shift) => number | null | undefined,
): Promise<Map<number, Link>> {
  const byId = new Map<number | null, Shift>(shifts.map((shift) => [shift.id, shift]));

  const hasMoved = (id: number | null, from: number | null, to: number | null): boolean => {
    const shift = byId.get(id);

    return shift?.doctor_id === to && !shift.cancelled_at && findTheirDoctor(shift) === from;
  };

  const requests = await db
    .selectFrom('requests')
    .selectAll()
    .where('kind', 'in', ['offer', 'swap'])
    .where('state', '=', 'approved')
    .where('shift_id', '=', anyOf(shifts.map(({ id }) => id)))
    .orderBy('closed_at')
    .execute();

  const links = new Map<number, Link>();

  for (const { id: requestId, doctor_id, colleague_id, shift_id, colleague_shift_id: other } of requests) {
    if (!shift_id || !hasMoved(shift_id, doctor_id, colleague_id)) continue;
    if (other && !hasMoved(other, colleague_id, doctor_id)) continue;

    links.set(shift_id, { requestId, swappedFor: other ?? undefined });
    if (other) links.set(other, { requestId, swappedFor: shift_id });
  }

  return links;
}
