import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Shift } from '@/lib/shifts/shift';

/** So that what an undo took back can be imported again, also by a later file that counted it as there already. */
export async function forgetImport(tx: Tx, importId: number, kept: Shift[]): Promise<void> {
  const isKept = sql`shift_id = ${anyOf(kept.map(({ id }) => id))}`;

  await sql`
    update imported_shifts
    set listed_places = listed_places - undone.places
    from (
      select slot, sum(places) as places
      from imported_shifts join shifts on shifts.id = shift_id
      where import_id = ${importId} and not ${isKept}
      group by slot
    ) undone
    where imported_shifts.slot = undone.slot
      and (import_id = ${importId} and ${isKept} or import_id > ${importId} and not is_mended)
  `.execute(tx);

  await sql`delete from imported_shifts where import_id = ${importId} and not ${isKept}`.execute(tx);
}
