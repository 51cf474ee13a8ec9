import type { Db } from '@/db/client';
import { paced } from '@/lib/pace';
import type { Person } from '@/lib/people/person';
import { withDates } from '@/lib/records';
import { manages } from '@/lib/shifts/hospital/manages';
import { stampOf } from '@/lib/shifts/moves/move';
import type { Shift } from '@/lib/shifts/shift';
import type { Terms } from './planned-shift';

/** The shifts of one import, in the order in which it saved them. */
export interface Footprint {
  created: Shift[];
  changed: { shift: Shift; was: Terms }[];
  /** No longer as the import left them, so in neither of those. */
  touched: Shift[];
}

export async function loadFootprint(db: Db, importId: number, manager?: Person): Promise<Footprint> {
  const rows = await db
    .selectFrom('imported_shifts')
    .innerJoin('shifts', 'shifts.id', 'shift_id')
    .selectAll('shifts')
    .select(['stamp', 'was'])
    .where('import_id', '=', importId)
    .orderBy('imported_shifts.id')
    .execute();

  const footprint: Footprint = { created: [], changed: [], touched: [] };

  for await (const { stamp, was, ...shift } of paced(rows)) {
    const isTouched =
      stamp !== stampOf(shift) || shift.clocked_in_at || (manager && !manages(manager, shift));

    if (isTouched) footprint.touched.push(shift);
    // Only saveUpdates writes it, from a shift's terms.
    else if (was)
      footprint.changed.push({ shift, was: withDates(was as Record<string, unknown>) as unknown as Terms });
    else footprint.created.push(shift);
  }

  return footprint;
}
