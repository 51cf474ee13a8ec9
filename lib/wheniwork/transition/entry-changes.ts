import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { isSameValue } from '@/lib/records';
import type { Entry } from '@/lib/time-clock/entry';
import type { SyncedEntry } from '@/lib/time-clock/save';
import { listEntryPushes, pushEntry, SYNCED_ENTRY_FIELDS } from '@/lib/time-clock/save';
import type { WiwTime } from '../mirror/entities/timekeeping';
import type { ReadApart } from '../mirror/entity';
import { CHANGED, type Outstanding } from './outstanding';
import { createUnknownReferenceFinder } from './unknown-references';

const DELETED = 'Deleted without When I Work';

/** `shifts` are the changes that go ahead of these. */
export async function listEntryChanges(
  tx: Tx,
  ids: number[],
  shifts: Outstanding[] = [],
): Promise<Outstanding[]> {
  // When I Work may refuse times that overlap, so deletions go first and new entries last.
  const own = await tx
    .selectFrom('time_entries')
    .selectAll()
    .where('id', '=', anyOf(ids))
    .orderBy((eb) => eb('deleted_at', 'is', null))
    .orderBy((eb) => eb('wiw_id', 'is', null))
    .orderBy('starts_at')
    .execute();
  const copies = await tx
    .selectFrom('wiw_times')
    .selectAll()
    .where('id', '=', anyOf(own.flatMap((entry) => entry.wiw_id ?? [])))
    .execute();

  const copiesById = new Map<number | null, WiwTime & ReadApart>(copies.map((copy) => [copy.id, copy]));
  const pushed = new Map((await listEntryPushes(tx, ids)).map((push) => [push.id, push.now]));
  const findUnknownReference = await createUnknownReferenceFinder(tx);

  const stuckShifts = new Set<number | null>(
    shifts.filter((shift) => shift.isNew && shift.obstacle).map(({ id }) => id),
  );

  return own.flatMap((after) => {
    const copy = copiesById.get(after.wiw_id);
    const before = pushed.get(after.id) ?? (copy ? toSyncedEntry(copy, after) : null);

    const isCurrent =
      before && SYNCED_ENTRY_FIELDS.every((field) => isSameValue(before[field], after[field]));
    if (isCurrent || (!before && (after.deleted_at || after.wiw_id))) return [];

    const lacksShift =
      !before && stuckShifts.has(after.shift_id) ? 'It has to wait for its shift.' : undefined;

    return {
      table: 'time_entries' as const,
      id: after.id,
      isNew: !before,
      isRemoved: after.deleted_at !== null,
      obstacle: findUnknownReference(after) ?? lacksShift,
      queue: () => pushEntry(tx, 'coexist', { done: after.deleted_at ? DELETED : CHANGED, before, after }),
    };
  });
}

/** When I Work keeps whether a time is approved, and not when. */
function toSyncedEntry(time: WiwTime & ReadApart, entry: Entry): SyncedEntry {
  const { start_time, end_time, is_approved, worked_breaks } = time;

  return {
    starts_at: start_time,
    ends_at: end_time,
    approved_at: is_approved ? (entry.approved_at ?? start_time) : null,
    deleted_at: null,
    breaks_taken: worked_breaks,
  };
}
