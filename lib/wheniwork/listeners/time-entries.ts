import type { Selectable } from 'kysely';
import { anyOf, insertMany, updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { WiwTimes } from '@/db/types';
import { refreshClocking } from '@/lib/time-clock/clocking';
import { carryApproval } from '@/lib/time-clock/entries/approval';
import type { Entry } from '@/lib/time-clock/entry';
import { listEntryPushes } from '@/lib/time-clock/save';
import { coversBreaks, followApproval, readNews, withApprovedBreaks } from './entry-approvals';
import { withTheirBreaks } from './entry-breaks';
import { linkTwins, startingAsPunched } from './entry-twins';
import { withKeptChanges } from './kept-entries';
import { type Listener, listChangedIds, listVanishedIds } from './listener';
import { loadReferences } from './references';

type Facts = Pick<Entry, 'doctor_id' | 'shift_id' | 'hospital_id' | 'starts_at' | 'ends_at' | 'notes'> &
  Pick<Entry, 'breaks_taken' | 'rounded_minutes' | 'approved_at' | 'deleted_at'> & { wiw_id: number };

type Time = Selectable<WiwTimes> & { core_shift_id: number | null };

export const timeListener: Listener<'wiw_times'> = {
  table: 'wiw_times',
  fields: [
    'user_id',
    'shift_id',
    'site_id',
    'start_time',
    'end_time',
    'notes',
    'is_approved',
    'rounded_length',
    'worked_breaks',
  ],

  async apply(tx, changes) {
    const now = new Date();
    const ids = anyOf(listChangedIds(changes));

    const rows = await tx
      .selectFrom('wiw_times')
      .leftJoin('shifts', 'shifts.wiw_id', 'wiw_times.shift_id')
      .selectAll('wiw_times')
      .select('shifts.id as core_shift_id')
      .where('wiw_times.id', '=', ids)
      .orderBy('wiw_times.id')
      .execute();

    const described = await describeTimes(tx, rows, now);
    const news = readNews(rows, changes);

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
      const theirs = keepsStart ? { ...facts, starts_at: before.starts_at } : facts;
      const after = revise(before, withKeptChanges(before, theirs, now), now);

      return { ...after, ...followApproval(before, after, news.get(facts.wiw_id)) };
    });

    // A pending entry takes nothing else, but a later reading would take these breaks for a change after approval.
    const givenBreaks = stored.flatMap((entry) => {
      const isDue =
        !settled.has(entry.wiw_id) &&
        (entry.approved_at || entry.earlier_approval) &&
        entry.breaks_taken.length === 0 &&
        coversBreaks(entry, news.get(entry.wiw_id ?? 0));
      const theirs = isDue && described.find(({ wiw_id }) => wiw_id === entry.wiw_id);

      return theirs ? withApprovedBreaks(entry, theirs.breaks_taken) : [];
    });

    const deleted = listVanishedIds(changes, rows)
      .flatMap((id) => settled.get(id) ?? [])
      .filter((entry) => !entry.deleted_at)
      .map((entry) => ({
        ...entry,
        deleted_at: now,
        ...carryApproval(entry, { ...entry, deleted_at: now }),
      }));

    await insertMany(
      tx,
      'time_entries',
      created.map((facts) => ({ ...facts, source: 'wiw' as const })),
    );
    await updateMany(tx, 'time_entries', [...updated, ...givenBreaks, ...deleted]);

    await refreshClocking(
      tx,
      [...stored, ...described].flatMap((entry) => entry.shift_id ?? []),
      now,
    );
  },
};

async function describeTimes(tx: Tx, rows: Time[], now: Date): Promise<Facts[]> {
  const getSiteId = (row: Time): number => (row.core_shift_id ? 0 : row.site_id);

  const person = await loadReferences(
    tx,
    'people',
    rows.map((row) => row.user_id),
  );
  const hospital = await loadReferences(tx, 'hospitals', rows.map(getSiteId));

  return rows.map((row) => ({
    wiw_id: row.id,
    doctor_id: person(row.user_id) ?? 0,
    shift_id: row.core_shift_id,
    hospital_id: hospital(getSiteId(row)),
    starts_at: row.start_time,
    ends_at: row.end_time,
    notes: row.notes,
    breaks_taken: row.worked_breaks,
    rounded_minutes: row.end_time && row.rounded_length !== null ? Math.round(row.rounded_length * 60) : null,
    approved_at: row.is_approved ? (row.updated_at ?? now) : null,
    deleted_at: null,
  }));
}

/** While a punch or an adjustment is on its way to When I Work, Locum's entry is the newer of the two. */
async function withoutPending(tx: Tx, entries: Entry[]): Promise<Map<number | null, Entry>> {
  const pushes = await listEntryPushes(
    tx,
    entries.map(({ id }) => id),
  );
  const pending = new Set(pushes.map((push) => push.id));

  return new Map(entries.filter(({ id }) => !pending.has(id)).map((entry) => [entry.wiw_id, entry]));
}

function revise(before: Entry, facts: Facts, now: Date): Entry {
  // A doctor has one running entry of Locum's own, and may have begun another since this one was closed.
  const wasRunning = !before.ends_at && !before.deleted_at && before.doctor_id === facts.doctor_id;
  const isReopened = before.source === 'punch' && !facts.ends_at && !wasRunning;

  return {
    ...before,
    ...facts,
    shift_id: facts.shift_id ?? (before.source === 'wiw' ? null : before.shift_id),
    notes: before.source === 'wiw' ? facts.notes : before.notes,
    breaks_taken: withTheirBreaks(before.breaks_taken, facts.breaks_taken),
    missed_at: isReopened ? now : before.missed_at,
  };
}
