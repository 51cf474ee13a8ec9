import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { groupBy } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';
import { loadAssignedChecker } from './booking/assigned';
import { lockBatch } from './desk/batch';
import { lockForMoves, saveMoves, type Target } from './moves/move';
import { refuse } from './moves/refusals';
import { decidePublishing } from './publish';
import type { Edit } from './save';
import type { Shift } from './shift';

/** Does what `publishShift` would do to each in turn, but in bulk. Returns the refusals, by the shift's id. */
export async function publishShifts(
  tx: Tx,
  acting: Acting,
  targets: Target[],
): Promise<Map<number, Refusal>> {
  await lockBatch(
    tx,
    targets.map(({ id }) => id),
  );

  const locked = await lockForMoves(tx, acting, targets, 'publish');
  const refusals = new Map<number, Refusal>();
  const drafts: Shift[] = [];

  for (const [index, { id }] of targets.entries()) {
    const draft = locked[index] ?? 'gone';

    if (typeof draft === 'string') refusals.set(id, refuse(draft));
    else drafts.push(draft);
  }

  for (const round of splitIntoRounds(drafts)) {
    const check = await loadAssignedChecker(tx, round);
    const edits: Edit[] = [];

    for (const before of round) {
      const change = decidePublishing(before, check(before), acting.now);

      if ('refused' in change) refusals.set(before.id, change);
      else edits.push({ before, change });
    }

    if (edits.length > 0) await saveMoves(tx, acting, edits, { verb: 'publish' });
  }

  return refusals;
}

/** A round has at most one draft of each doctor, since one that is published may bar them from their next. */
function splitIntoRounds(drafts: Shift[]): Shift[][] {
  const groups = [...groupBy(drafts, ({ id, doctor_id }) => doctor_id ?? `open ${id}`).values()];
  const length = Math.max(0, ...groups.map((group) => group.length));

  return Array.from({ length }, (_, round) => groups.flatMap((group) => group[round] ?? []));
}
