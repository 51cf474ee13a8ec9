import { insertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Saving } from '@/lib/imports/kind';
import { refuseOverRow } from '@/lib/imports/row';
import { inBatches } from '@/lib/pace';
import { pick } from '@/lib/records';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { bookedOnDraft } from '@/lib/shifts/book-doctor';
import { saveDrafts } from '@/lib/shifts/create';
import { lockShiftsAndDoctors } from '@/lib/shifts/desk/batch';
import { tellOfficeOfRequest } from '@/lib/shifts/hospital/manage';
import { stampShift } from '@/lib/shifts/moves/move';
import { refuse } from '@/lib/shifts/moves/refusals';
import type { Shift } from '@/lib/shifts/shift';
import { putOpenFirst } from '../check/merging';
import { isMended, nameSlot } from '../match/needs';
import { type Addition, TERMS, type Terms, type Update } from '../planned-shift';
import type { Lookups } from '../read/lookups';
import { changeShift } from './change-shift';

/** Few enough that putting one together keeps nobody waiting. */
const BATCH = 100;

/** For the rows that are not wrong, whether or not they have drafts to make. */
export async function saveAdditions(
  tx: Tx,
  lookups: Lookups,
  additions: Addition[],
  saving: Saving,
): Promise<void> {
  const { manager, now } = lookups;
  const created: Shift[] = [];

  for (const batch of inBatches(
    additions.filter(({ drafts }) => drafts.length > 0),
    BATCH,
  )) {
    const drafts = batch.flatMap(({ row, drafts, listed }) =>
      drafts.map((draft) => ({ row, listed, terms: settleIds(draft, lookups) })),
    );

    const plans = drafts.map(({ terms }) => ({
      ...terms,
      ...(terms.doctor_id !== null && bookedOnDraft(terms.doctor_id, now)),
      requested_by: manager?.id ?? null,
    }));
    const shifts = await saveDrafts(tx, lookups, plans, manager ? 'request' : 'create');

    const needs = drafts.map(({ row, listed, terms }) => ({
      ...listed,
      slot: nameSlot(terms, lookups),
      doctor_id: terms.doctor_id,
      is_mended: isMended(row),
    }));

    await insertMany(
      tx,
      'imported_shifts',
      shifts.map((shift, index) => ({
        import_id: saving.importId,
        shift_id: shift.id,
        stamp: stampShift(shift),
        ...needs[index],
      })),
    );

    created.push(...shifts);
    saving.onSaved(batch.length);
  }

  if (manager) await tellOfficeOfRequest(tx, created);
}

/**
 * Those with doctors go in the order in which they were checked. Their takes wait from here to the end, so this comes
 * last.
 */
export async function saveUpdates(
  tx: Tx,
  lookups: Lookups,
  updates: Update[],
  saving: Saving,
): Promise<Refusal | undefined> {
  if (updates.length === 0) return undefined;

  const locked = await lockShiftsAndDoctors(
    tx,
    updates.map(({ before }) => before.id),
    updates.flatMap(({ before, shift }) => [before.doctor_id, shift.doctor_id]),
  );

  const doctorIds = new Map(locked.map(({ id, doctor_id }) => [id, doctor_id]));
  const taken = updates.find(({ before }) => doctorIds.get(before.id) !== before.doctor_id);
  if (taken) return refuseOverRow(taken.row, refuse('changed'));

  for (const { row, before, shift, edits } of putOpenFirst(updates, ({ before, shift }) => [before, shift])) {
    const after = await changeShift(tx, lookups, before, settleIds(shift, lookups));
    if (isRefusal(after)) return refuseOverRow(row, after);

    await tx
      .insertInto('imported_shifts')
      .values({
        import_id: saving.importId,
        shift_id: after.id,
        stamp: stampShift(after),
        was: JSON.stringify(pick(before, TERMS)),
        edits,
      })
      .execute();

    saving.onSaved(1);
  }

  return undefined;
}

function settleIds(terms: Terms, { regions, positions }: Lookups): Terms {
  return {
    ...pick(terms, TERMS),
    region_id: regions.settle(terms.region_id),
    position_id: positions.settle(terms.position_id),
  };
}
