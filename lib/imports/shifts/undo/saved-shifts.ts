import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Imports } from '@/db/types';
import { paced } from '@/lib/pace';
import type { Person } from '@/lib/people/person';
import { withDates } from '@/lib/records';
import { manages } from '@/lib/shifts/hospital/manages';
import { stampShift } from '@/lib/shifts/moves/move';
import type { Shift } from '@/lib/shifts/shift';
import type { Terms } from '../planned-shift';

/** The shifts of one import, in the order in which it saved them. */
export interface SavedShifts {
  created: Shift[];
  changed: { shift: Shift; was: Terms }[];
  /** No longer as the import left them, or too late to put back, so in neither of those. */
  touched: Shift[];
}

export async function loadSavedShifts(
  db: Db,
  past: Pick<Selectable<Imports>, 'id' | 'created_at'>,
  now: Date,
  manager?: Person,
): Promise<SavedShifts> {
  const rows = await db
    .selectFrom('imported_shifts')
    .innerJoin('shifts', 'shifts.id', 'shift_id')
    .selectAll('shifts')
    .select(['stamp', 'was'])
    .where('import_id', '=', past.id)
    .orderBy('imported_shifts.id')
    .execute();

  const saved: SavedShifts = { created: [], changed: [], touched: [] };

  const hasComeSince = ({ starts_at }: Terms): boolean => starts_at > past.created_at && starts_at <= now;

  for await (const { stamp, was: stored, ...shift } of paced(rows)) {
    // Only saveUpdates writes it, from a shift's terms.
    const was = stored && (withDates(stored as Record<string, unknown>) as unknown as Terms);

    const isTouched =
      stamp !== stampShift(shift) || shift.clocked_in_at || (manager && !manages(manager, shift));
    const isTooLate = was && shift.is_published && [shift, was].some(hasComeSince);

    if (isTouched || isTooLate) saved.touched.push(shift);
    else if (was) saved.changed.push({ shift, was });
    else saved.created.push(shift);
  }

  return saved;
}
