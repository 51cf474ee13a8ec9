import { expressionBuilder } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { DB } from '@/db/types';
import type { Shift } from '@/lib/shifts/shift';

/** So that what an undo took back can be imported again, also by a later file that counted it as there already. */
export async function forgetImport(tx: Tx, importId: number, kept: Shift[]): Promise<void> {
  const eb = expressionBuilder<DB, 'imported_shifts'>();
  const isKept = eb('shift_id', '=', anyOf(kept.map(({ id }) => id)));
  const isUndone = eb('import_id', '=', importId).and(eb.not(isKept));
  const isKeptOrLater = eb.or([
    eb('import_id', '=', importId).and(isKept),
    eb('import_id', '>', importId).and('is_mended', '=', false),
  ]);

  const undone = tx
    .selectFrom('imported_shifts')
    .innerJoin('shifts', 'shifts.id', 'shift_id')
    .select(({ fn }) => ['slot', fn.sum<number>('places').as('places')])
    .where(isUndone)
    .groupBy('slot');

  await tx
    .updateTable('imported_shifts')
    .from(undone.as('undone'))
    .set((eb) => ({ listed_places: eb('listed_places', '-', eb.ref('undone.places')) }))
    .whereRef('imported_shifts.slot', '=', 'undone.slot')
    .where(isKeptOrLater)
    .execute();

  await tx.deleteFrom('imported_shifts').where(isUndone).execute();
}
