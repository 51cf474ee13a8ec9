import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { fingerprintOf } from '@/lib/fingerprint';
import { pick } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';
import { recordActivities, VERBS, type Verb } from '../activity';
import { type Edit, lockShifts, type ShiftFacts, saveShifts } from '../save';
import type { Shift } from '../shift';
import { pushShifts, SYNCED_FIELDS } from '../synced';
import { IS_UNDER_WAY } from '../takes/under-way';
import { type MoveCode, refuse } from './refusals';

export interface Target {
  id: number;
  /** From `stampShift`: the shift as the person saw it. If it has changed since, the move is refused. */
  stamp?: string;
}

export type MoveResult = Shift | Refusal<MoveCode>;

type Decision = Partial<ShiftFacts> | MoveCode | Refusal<MoveCode>;

export interface Move {
  verb: Verb;
  reason?: string;
  /** The doctor is not notified, having done it themself. */
  isQuiet?: boolean;
  /** Given the locked shift, returns what changes or why nothing may. */
  decide(shift: Shift): Decision | Promise<Decision>;
}

/** What every verb shares: lock the shift, check the move, then save it, record who made it and queue its push. */
export async function move(tx: Tx, acting: Acting, target: Target, intent: Move): Promise<MoveResult> {
  const before = await lockForMove(tx, acting, target, intent.verb);
  if (typeof before === 'string') return refuse(before);

  const change = await intent.decide(before);
  if (typeof change === 'string') return refuse(change);
  if ('refused' in change) return change;

  const [after = before] = await saveMoves(tx, acting, [{ before, change }], intent);

  return after;
}

/** The second half of `move`, for any number of shifts that have been locked and checked. */
export async function saveMoves(
  tx: Tx,
  { mode, now }: Acting,
  edits: Edit[],
  { verb, reason, isQuiet }: Omit<Move, 'decide'>,
): Promise<Shift[]> {
  const saved = await saveShifts(tx, edits, { now, isQuiet });
  const revisions = edits.map(({ before }, index) => ({ before, after: saved[index] ?? before }));

  await recordActivities(
    tx,
    revisions.map(({ before, after }) => ({
      shift_id: after.id,
      verb,
      reason,
      doctor_id: after.doctor_id ?? before.doctor_id,
    })),
  );
  await pushShifts(
    tx,
    mode,
    revisions.map((revision) => ({ done: VERBS[verb], ...revision })),
  );

  return saved;
}

export async function lockForMove(
  tx: Tx,
  acting: Acting,
  target: Target,
  verb: Verb,
): Promise<Shift | MoveCode> {
  const [locked = 'gone'] = await lockForMoves(tx, acting, [target], verb);

  return locked;
}

/** For each target in turn, its locked shift or why it cannot be moved. */
export async function lockForMoves(
  tx: Tx,
  { mode }: Acting,
  targets: Target[],
  verb: Verb,
): Promise<(Shift | MoveCode)[]> {
  if (!canWriteShifts(mode)) return targets.map(() => 'read_only');

  const ids = targets.map(({ id }) => id);
  const shifts = new Map((await lockShifts(tx, ids)).map((shift) => [shift.id, shift]));

  const claims = await tx
    .selectFrom('takes')
    .select('shift_id')
    .where('shift_id', '=', anyOf(ids))
    .where(IS_UNDER_WAY)
    .execute();

  return targets.map(({ id, stamp }) => {
    const shift = shifts.get(id);
    if (!shift) return 'gone';
    // A status set by hand outranks a deletion in the system of record, so it must stay possible to clear it.
    if (shift.cancelled_at && verb !== 'clear_status') return 'cancelled';
    if (stamp !== undefined && stamp !== stampShift(shift)) return 'changed';

    return claims.some(({ shift_id }) => shift_id === id) ? 'busy' : shift;
  });
}

/** A fingerprint of everything about a shift that people decide. */
export function stampShift(shift: Shift): string {
  return fingerprintOf(pick(shift, [...SYNCED_FIELDS, 'manual_status', 'needs_dea']));
}

export const NO_DOCTOR = { doctor_id: null, assigned_at: null, approved_at: null };

/** @deprecated Use `stampShift`. */
export const stampOf = stampShift;
