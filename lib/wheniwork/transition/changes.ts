import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { listNamed } from '@/lib/company/choices';
import { groupBy, isSameValue, pick } from '@/lib/records';
import type { Shift } from '@/lib/shifts/shift';
import { listShiftPushes, pushShift, SYNCED_FIELDS } from '@/lib/shifts/synced';
import { overlaps } from '@/lib/time/spans';
import type { Entry } from '@/lib/time-clock/entry';
import type { SyncedEntry } from '@/lib/time-clock/save';
import { listEntryPushes, pushEntry, SYNCED_ENTRY_FIELDS } from '@/lib/time-clock/save';
import type { Description } from '../listeners/describe-shift';
import { describerFor } from '../listeners/describe-shift';
import type { WiwTime } from '../mirror/entities/timekeeping';
import type { ReadApart } from '../mirror/entity';
import { findHandovers } from './handovers';

/** A record of Locum's that When I Work is behind on. */
export interface Outstanding {
  table: 'shifts' | 'time_entries' | 'requests';
  id: number;
  /** For one that has no page of its own. */
  name?: string;
  isNew: boolean;
  /** It was cancelled or deleted here, and will be deleted there. */
  isRemoved?: boolean;
  /** Why When I Work cannot take it. Its push is then parked, which keeps scans from overwriting the record. */
  obstacle?: string;
  /** What has to be queued ahead of all the changes, if anything. */
  prepare?(): Promise<void>;
  queue(): Promise<void>;
}

const DONE = 'Changed without When I Work';
const CANCELLED = 'Cancelled without When I Work';
const DELETED = 'Deleted without When I Work';

/** Compares shifts with what When I Work was last known to hold, or has a push waiting for. */
export async function listShiftChanges(tx: Tx, ids: number[], since: Date): Promise<Outstanding[]> {
  const own = await tx.selectFrom('shifts').selectAll().where('id', '=', anyOf(ids)).orderBy('id').execute();
  const copies = await tx
    .selectFrom('wiw_shifts')
    .selectAll()
    .where('id', '=', anyOf(own.flatMap((shift) => shift.wiw_id ?? [])))
    .execute();

  const describe = await describerFor(tx, copies);
  const described = new Map<number | null, Description>(copies.map((copy) => [copy.id, describe(copy)]));
  const pushed = new Map((await listShiftPushes(tx, ids)).map((push) => [push.id, push.now]));
  const findUnknownReference = await createUnknownReferenceFinder(tx);

  // When I Work may refuse to double-book a doctor, so a shift whose hours they now work elsewhere goes first.
  const { blocking, blocked } = findBlockages(own, described);
  const ordered = [
    ...own.filter((shift) => blocking.has(shift)),
    ...own.filter((shift) => !blocking.has(shift)),
  ];

  const handovers = await findHandovers(tx, own, (shift) => described.get(shift.wiw_id)?.doctor_id);

  return ordered.flatMap((shift) => {
    // Approving sends the doctor a notice, which is no use for a shift that is over or was approved before.
    const isNewApproval = shift.approved_at && shift.approved_at > since && shift.ends_at > new Date();
    const after = { ...shift, approved_at: isNewApproval ? shift.approved_at : null };

    const copy = pushed.get(shift.id) ?? described.get(shift.wiw_id);
    const before = copy ? pick({ ...copy, approved_at: null }, SYNCED_FIELDS) : null;
    if (before ? isSameValue(before, pick(after, SYNCED_FIELDS)) : shift.cancelled_at || shift.wiw_id)
      return [];

    const lacksRegion = shift.region_id === null ? 'It has no region, and When I Work needs one.' : undefined;

    // No order suits two shifts that block each other, as after a swap. A draft is in nobody's way.
    const setAside = before?.is_published &&
      blocking.has(shift) &&
      blocked.has(shift) && { ...before, is_published: false };
    const done = shift.cancelled_at ? CANCELLED : DONE;

    return {
      table: 'shifts' as const,
      id: shift.id,
      isNew: !before,
      isRemoved: shift.cancelled_at !== null,
      obstacle: shift.cancelled_at ? undefined : (findUnknownReference(shift) ?? lacksRegion),
      prepare: setAside
        ? () =>
            pushShift(tx, 'coexist', {
              done: 'Set aside for a swap',
              before,
              after: { ...after, ...setAside },
              ...handovers.get(shift.id),
            })
        : undefined,
      queue: () =>
        pushShift(tx, 'coexist', { done, before: setAside || before, after, ...handovers.get(shift.id) }),
    };
  });
}

/** One shift blocks another if When I Work has it for the other's doctor, in the other's hours. */
function findBlockages(
  own: Shift[],
  described: Map<number | null, Description>,
): { blocking: Set<Shift>; blocked: Set<Shift> } {
  const [blocking, blocked] = [new Set<Shift>(), new Set<Shift>()];

  const shiftsByDoctor = groupBy(
    own.filter((shift) => !shift.cancelled_at),
    (shift) => shift.doctor_id,
  );

  for (const shift of own) {
    const copy = described.get(shift.wiw_id);
    if (!copy?.doctor_id) continue;

    for (const other of shiftsByDoctor.get(copy.doctor_id) ?? []) {
      if (other === shift || !overlaps(other, copy)) continue;

      blocking.add(shift);
      blocked.add(other);
    }
  }

  return { blocking, blocked };
}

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
    .orderBy(sql`deleted_at is null`)
    .orderBy(sql`wiw_id is null`)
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
      queue: () => pushEntry(tx, 'coexist', { done: after.deleted_at ? DELETED : DONE, before, after }),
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

const REFERENCES = [
  ['doctor_id', 'people'],
  ['hospital_id', 'hospitals'],
  ['region_id', 'regions'],
  ['position_id', 'positions'],
] as const;

type Referring = Partial<Pick<Shift, (typeof REFERENCES)[number][0]>>;

async function createUnknownReferenceFinder(db: Db): Promise<(record: Referring) => string | undefined> {
  const unknownToWiw = await Promise.all(
    REFERENCES.map(([, table]) => listNamed(db, table, sql`wiw_id is null`)),
  );

  return (record) => {
    const names = REFERENCES.flatMap(
      ([field], place) => unknownToWiw[place]?.find(({ id }) => id === record[field])?.name ?? [],
    );

    return names.length > 0 ? `When I Work has never heard of ${names.join(' or ')}.` : undefined;
  };
}

/** @deprecated Use `listShiftChanges`. */
export const shiftChangesOf = listShiftChanges;

/** @deprecated Use `listEntryChanges`. */
export const entryChangesOf = listEntryChanges;
