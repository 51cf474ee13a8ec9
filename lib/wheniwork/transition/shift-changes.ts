import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { groupBy, isSameValue, pick } from '@/lib/records';
import type { Shift } from '@/lib/shifts/shift';
import { listShiftPushes, pushShift, SYNCED_FIELDS } from '@/lib/shifts/synced';
import { overlaps } from '@/lib/time/spans';
import type { Description } from '../listeners/describe-shift';
import { loadShiftDescriber } from '../listeners/describe-shift';
import { findHandovers } from './handovers';
import { CHANGED, type Outstanding } from './outstanding';
import { createUnknownReferenceFinder } from './unknown-references';

const CANCELLED = 'Cancelled without When I Work';

/** Compares shifts with what When I Work was last known to hold, or has a push waiting for. */
export async function listShiftChanges(tx: Tx, ids: number[], since: Date): Promise<Outstanding[]> {
  const own = await tx.selectFrom('shifts').selectAll().where('id', '=', anyOf(ids)).orderBy('id').execute();
  const copies = await tx
    .selectFrom('wiw_shifts')
    .selectAll()
    .where('id', '=', anyOf(own.flatMap((shift) => shift.wiw_id ?? [])))
    .execute();

  const describe = await loadShiftDescriber(tx, copies);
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
    const done = shift.cancelled_at ? CANCELLED : CHANGED;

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
