import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { fingerprintOf } from '@/lib/fingerprint';
import { pick } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';
import type { Entry } from '../entry';
import { lockEntry } from '../entry';
import type { ClockCode } from '../refusals';
import { refuse } from '../refusals';
import { followEntry, SYNCED_ENTRY_FIELDS, saveEntry } from '../save';

export type EntryResult = Entry | Refusal<ClockCode>;

export interface Revision {
  /** What was done, for an admin who finds it waiting. */
  done: string;
  /** It has something to say of a deleted entry too. */
  takesDeleted?: boolean;
  /** Given the entry, returns what changes or why nothing may. */
  decide(entry: Entry): Partial<Entry> | ClockCode | Promise<Partial<Entry> | ClockCode>;
}

/** What the office's changes share: make sure that the entry is as the admin saw it, save it and queue its push. */
export async function revise(
  tx: Tx,
  acting: Acting,
  target: { id: number; stamp?: string },
  { done, takesDeleted, decide }: Revision,
): Promise<EntryResult> {
  if (!canWriteShifts(acting.mode)) return refuse('read_only');

  const before = await lockEntry(tx, target.id);
  if (!before || (before.deleted_at && !takesDeleted)) return refuse('gone');
  if (target.stamp !== undefined && target.stamp !== stampEntry(before)) return refuse('changed');

  const change = await decide(before);
  if (typeof change === 'string') return refuse(change);

  const after = await saveEntry(tx, before, change);
  await followEntry(tx, acting, { done, before, after });

  return after;
}

function stampEntry(entry: Entry): string {
  return fingerprintOf(pick(entry, [...SYNCED_ENTRY_FIELDS, 'doctor_id', 'disputed_at']));
}

/** How a form names an entry: by its id, and as it was when the page was drawn. */
export function writeEntryItem(entry: Entry): string {
  return `${entry.id}:${stampEntry(entry)}`;
}

/** @deprecated Use `writeEntryItem`. */
export const entryItemOf = writeEntryItem;
