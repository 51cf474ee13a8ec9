import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { isDoubtful } from '../entries/doubts';
import { lockClocks } from '../entries/locks';
import { readTypedTimes } from '../entries/typed-times';
import { type Correction, type Entry, findEntry } from '../entry';
import { refuse } from '../refusals';
import { followEntry, insertEntry, saveEntry } from '../save';
import { answerCorrections, findCorrection } from './corrections';
import { type EntryResult, writeEntryItem } from './revise';

export interface Acceptance {
  correctionId: number;
  /** The entry that the admin saw beside the request, as `writeEntryItem` names it. Empty if there was none. */
  seen: string;
}

const ACCEPTED = 'Accepted as you asked.';

/** Gives an entry the times that its doctor proposed, and approves them unless they look like a slip. */
export async function acceptCorrection(
  tx: Tx,
  acting: Acting,
  { correctionId, seen }: Acceptance,
): Promise<EntryResult> {
  if (!canWriteShifts(acting.mode)) return refuse('read_only');

  const asker = (await findCorrection(tx, correctionId))?.doctor_id;
  await lockClocks(tx, asker ? [asker] : []);

  const asked = await findCorrection(tx, correctionId);
  if (!asked || asked.resolved_at) return refuse('already_answered');

  const { doctor_id, shift_id, starts_at, ends_at, break_minutes } = asked;
  if (!starts_at || !ends_at) return refuse('no_times');

  const before = await findSubject(tx, asked);
  if (seen !== (before ? writeEntryItem(before) : '') || (before && before.doctor_id !== doctor_id))
    return refuse('changed');

  const times = await readTypedTimes(
    tx,
    before ?? { doctor_id, shift_id },
    { starts_at, ends_at, breakMinutes: break_minutes },
    acting.now,
  );
  if (typeof times === 'string') return refuse(times);

  // A decline or a withdrawal takes no lock, and may just have got in first.
  const answered = await answerCorrections(tx, (eb) => eb('id', '=', asked.id), ACCEPTED, 'accepted');
  if (answered === 0) return refuse('already_answered');

  const approval = { approved_at: acting.now, is_approved_here: true, earlier_approval: null };
  const work = { ...times, doctor_id, shift_id: before ? before.shift_id : shift_id };

  const facts = {
    ...times,
    ...(!(await isDoubtful(tx, work)) && approval),
    adjustment: `Asked by the doctor: ${asked.reason}`,
    disputed_at: null,
    deleted_at: null,
  };
  const after = before
    ? await saveEntry(tx, before, facts)
    : await insertEntry(tx, { ...facts, doctor_id, shift_id, source: 'office' });

  await followEntry(tx, acting, { done: 'Accepted correction', before: before ?? null, after });
  return after;
}

/** A request for a shift's missing time is about that shift's first entry, if one has come since. */
async function findSubject(
  tx: Tx,
  { entry_id, shift_id, doctor_id }: Correction,
): Promise<Entry | undefined> {
  if (entry_id) return findEntry(tx, entry_id);

  return tx
    .selectFrom('time_entries')
    .selectAll()
    .where('shift_id', '=', shift_id)
    .where('doctor_id', '=', doctor_id)
    .where((eb) => eb('deleted_at', 'is', null).or('earlier_approval', 'is not', null))
    .orderBy('starts_at')
    .orderBy('id')
    .executeTakeFirst();
}
