import type { Tx } from '@/db/transact';
import type { Shift } from '@/lib/shifts/shift';
import type { Change } from '../mirror/changes';
import type { WiwShift } from '../mirror/entities/shifts';
import { inferApproval } from './approval';
import { type IngestContext, listChangedIds } from './listener';

type Assignment = Pick<Shift, 'assigned_at' | 'approved_at'> & { isDoubtful: boolean };
type AssessOptions = IngestContext & { isImporting: boolean; now: Date };
type Assessor = (row: WiwShift, doctorId: number | null, before?: Shift) => Assignment;

/** Returns the function that says since when a shift has had its doctor, and whether that has been approved. */
export function createAssessor(
  changes: Change[],
  { taken, isOwnPush, isImporting, now }: AssessOptions,
): Assessor {
  const renotified = new Set(
    listChangedIds(changes.filter(({ was }) => was === null || 'notified_at' in was)),
  );

  return (row, doctorId, before) => {
    const isSameDoctor = before?.doctor_id === doctorId;
    const isInherited = row.notified_at?.getTime() === taken?.noticeBefore?.getTime();

    // If sending a hospital's change makes When I Work notify the doctor, that is not the office approving it.
    const isOfChange = isOwnPush && before?.may_give_back;

    const approval = inferApproval({
      shift: row,
      isSameDoctor,
      approvedBefore: before?.approved_at ?? null,
      isNewNotice: renotified.has(row.id) && !isInherited && !isOfChange,
      hasBeenAway: Boolean(before?.cancelled_at),
      isFirstImport: isImporting && !before,
    });

    const seenAt = taken ? now : ((before ? row.updated_at : row.created_at) ?? now);

    return {
      assigned_at: isSameDoctor ? before.assigned_at : doctorId === null ? null : seenAt,
      approved_at: approval === 'doubtful' ? null : approval,
      isDoubtful: approval === 'doubtful',
    };
  };
}

/** The next scan reads these shifts' histories. */
export async function noteDoubts(tx: Tx, doubts: { id: number }[]): Promise<void> {
  if (doubts.length === 0) return;

  await tx
    .insertInto('wiw_doubtful_notices')
    .values(doubts)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** @deprecated Use `createAssessor`. */
export const assessorFor = createAssessor;
