import type { Tx } from '@/db/transact';
import { type Claim, StaleVerdict } from '@/lib/shifts/takes/roster';
import { notYetMirrored } from '../mirror/contested';
import { isSameWork, type WiwShift } from '../mirror/entities/shifts';
import { ingest, lockMirror } from '../mirror/ingest';
import type { Reading } from '../mirror/reading';

export interface Assignment {
  claim: Claim;
  /** The row as it was while it was open. */
  original: WiwShift;
  /** The row that the doctor has now. */
  mine: WiwShift;
  reading: Reading<'wiw_shifts'>;
}

/**
 * Ingests the rows that the take itself changed, and no others, since the transaction is in the doctor's name.
 * Returns the id of the doctor's core shift.
 */
export async function recordAssignment(tx: Tx, assignment: Assignment): Promise<number> {
  const { claim, original, mine, reading } = assignment;
  await lockMirror(tx);

  const newRows = await notYetMirrored(tx, reading.rows);
  const rest = newRows.find(
    (row) => row.user_id === 0 && (isSameWork(row, original) || isSameWork(row, mine)),
  );

  // When I Work may keep the old id for the doctor and move the open places to a new one, or drop the old id
  // altogether. Locum's shift follows the offer, so that the page that other doctors have open stays right.
  const hasGone = reading.gone.includes(original.id);
  const replacement =
    mine.id === original.id || hasGone ? (rest ?? newRows.find((row) => row.id === mine.id)) : undefined;
  if (replacement)
    await tx.updateTable('shifts').set({ wiw_id: replacement.id }).where('id', '=', claim.shift.id).execute();

  const rows = reading.rows.filter((row) => [original.id, mine.id, replacement?.id].includes(row.id));
  const context = { takeId: claim.takeId, taken: { noticeBefore: original.notified_at } };
  await ingest(tx, [{ ...reading, rows, mentions: [] }], context);

  const shift = await tx
    .selectFrom('shifts')
    .select('id')
    .where('wiw_id', '=', mine.id)
    .where('doctor_id', '=', claim.doctor.id)
    .executeTakeFirst();
  if (!shift) throw new StaleVerdict(`Shift ${mine.id} has changed in When I Work since it was read`);

  return shift.id;
}
