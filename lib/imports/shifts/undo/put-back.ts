import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { loadDetailer, shiftWords } from '@/lib/shifts/details';
import type { Shift } from '@/lib/shifts/shift';
import { putOpenFirst, wouldBeMerged } from '../check/merging';
import type { Terms } from '../planned-shift';
import { changeShift } from '../save/change-shift';
import type { SavedShifts } from './saved-shifts';

/** Gives locked shifts the terms that they had before an import. It stops at the first that cannot have them. */
export async function putBack(
  tx: Tx,
  acting: Acting,
  changed: SavedShifts['changed'],
): Promise<Refusal | undefined> {
  // Last first, so that each finds its old hours free again.
  for (const { shift, was } of putOpenFirst(changed.toReversed(), ({ shift, was }) => [shift, was])) {
    const restored =
      (await findObstacle(tx, acting, shift, was)) ?? (await changeShift(tx, acting, shift, was));
    if (!isRefusal(restored)) continue;

    const words = shiftWords((await loadDetailer(tx, [shift]))(shift));

    return {
      ...restored,
      message: `Nothing was undone, because ${words} cannot be put back. ${restored.message}`,
    };
  }

  return undefined;
}

/** What would make a row wrong, and the forms' own steps do not ask. */
async function findObstacle(
  tx: Tx,
  { mode }: Acting,
  shift: Shift,
  was: Terms,
): Promise<Refusal | undefined> {
  if (await wouldBeMerged(tx, mode, shift, was))
    return { refused: 'merged', message: 'When I Work would merge it with an open shift like it.' };
  if (was.hospital_id === shift.hospital_id) return undefined;

  const closed = await tx
    .selectFrom('hospitals')
    .select('name')
    .where('id', '=', was.hospital_id)
    .where('is_active', '=', false)
    .executeTakeFirst();

  return closed && { refused: 'closed', message: `${closed.name} is closed.` };
}
