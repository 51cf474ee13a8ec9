import { anyOf, insertMany, updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { refreshClocking } from '@/lib/time-clock/clocking';
import type { Entry } from '@/lib/time-clock/entry';
import { listEntryPushes } from '@/lib/time-clock/save';
import { linkTwins, startingAsPunched } from './entry-twins';
import { idsOf, type Listener, vanishedOf } from './listener';
import { referencesTo } from './references';

export const timeListener: Listener<'wiw_times'> = {
  table: 'wiw_times',
  fields: ['user_id', 'shift_id', 'start_time', 'end_time', 'notes', 'is_approved'],

  async apply(tx, changes) {
    const now = new Date();
    const ids = anyOf(idsOf(changes));

    const rows = await tx
      .selectFrom('wiw_times')
      .leftJoin('shifts', 'shifts.wiw_id', 'wiw_times.shift_id')
      .selectAll('wiw_times')
      .select('shifts.id as core_shift_id')
      .where('wiw_times.id', '=', ids)
      .orderBy('wiw_times.id')
      .execute();

    const person = await referencesTo(
      tx,
      'people',
      rows.map((row) => row.user_id),
    );

    const described = rows.map((row) => ({
      wiw_id: row.id,
      doctor_id: person(row.user_id) ?? 0,
      shift_id: row.core_shift_id,
      starts_at: row.start_time,
      ends_at: row.end_time,
      notes: row.notes,
      approved_at: row.is_approved ? (row.updated_at ?? now) : null,
      deleted_at: null,
    }));

    await linkTwins(tx, described);
    const stored = await tx.selectFrom('time_entries').selectAll().where('wiw_id', '=', ids).execute();
    const known = new Set(stored.map((entry) => entry.wiw_id));
    const settled = await withoutPending(tx, stored);

    const running = stored.filter((entry) => entry.source === 'punch' && !entry.ends_at && !entry.adjustment);
    const asPunched = await startingAsPunched(
      tx,
      running.flatMap((entry) => entry.wiw_id ?? []),
    );

    const created = described.filter(({ wiw_id }) => !known.has(wiw_id));
    const updated = described.flatMap((facts) => {
      const before = settled.get(facts.wiw_id);
      if (!before) return [];

      // When I Work could not be told of the earlier clock-in yet. The clock-out will bring it.
      const keepsStart = asPunched.has(facts.wiw_id) && !facts.ends_at && before.starts_at < facts.starts_at;

      return revised(before, keepsStart ? { ...facts, starts_at: before.starts_at } : facts, now);
    });
    const deleted = vanishedOf(changes, rows)
      .flatMap((id) => settled.get(id) ?? [])
      .map((entry) => ({ ...entry, deleted_at: entry.deleted_at ?? now }));

    await insertMany(
      tx,
      'time_entries',
      created.map((facts) => ({ ...facts, source: 'wiw' as const })),
    );
    await updateMany(tx, 'time_entries', [...updated, ...deleted]);

    await refreshClocking(
      tx,
      [...stored, ...described].flatMap((entry) => entry.shift_id ?? []),
      now,
    );
  },
};

/** While a punch or an adjustment is on its way to When I Work, Locum's entry is the truer of the two. */
async function withoutPending(tx: Tx, entries: Entry[]): Promise<Map<number | null, Entry>> {
  const pending = new Set(
    (
      await listEntryPushes(
        tx,
        entries.map(({ id }) => id),
      )
    ).map((push) => push.id),
  );

  return new Map(entries.filter(({ id }) => !pending.has(id)).map((entry) => [entry.wiw_id, entry]));
}

function revised(
  before: Entry,
  facts: Pick<Entry, 'doctor_id' | 'shift_id' | 'starts_at' | 'ends_at' | 'notes' | 'approved_at'>,
  now: Date,
): Entry {
  // A doctor has one running entry of Locum's own, and may have begun another since this one was closed.
  const wasRunning = !before.ends_at && !before.deleted_at && before.doctor_id === facts.doctor_id;
  const isReopened = before.source === 'punch' && !facts.ends_at && !wasRunning;

  return {
    ...before,
    ...facts,
    shift_id: facts.shift_id ?? (before.source === 'wiw' ? null : before.shift_id),
    notes: before.source === 'wiw' ? facts.notes : before.notes,
    approved_at: facts.approved_at && (before.approved_at ?? facts.approved_at),
    missed_at: isReopened ? now : before.missed_at,
  };
}
