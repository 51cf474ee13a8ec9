import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { groupBy, pick } from '@/lib/records';
import { createShifts, type Edit, INITIAL_FACTS, type ShiftFacts, saveShifts } from '@/lib/shifts/save';
import type { Shift } from '@/lib/shifts/shift';
import { listShiftPushes } from '@/lib/shifts/synced';
import { refreshClocking } from '@/lib/time-clock/clocking';
import { hasImported } from '../scans/runs';
import { createAssessor, noteDoubts } from './assignments';
import { loadShiftDescriber } from './describe-shift';
import { inheritFromOpenShifts, mergeIntoOpenShifts } from './inheritance';
import { type Listener, listChangedIds, listVanishedIds } from './listener';

export const shiftListener: Listener<'wiw_shifts'> = {
  table: 'wiw_shifts',
  fields: [
    'user_id',
    'location_id',
    'position_id',
    'site_id',
    'start_time',
    'end_time',
    'break_time',
    'notes',
    'published',
    'notified_at',
    'instances',
    'linked_users',
    'is_shared',
    'requires_openshift_approval',
  ],

  async apply(tx, changes, context) {
    const now = new Date();
    const ids = anyOf(listChangedIds(changes));
    const isImporting = !context.taken && !(await hasImported(tx));

    const rows = await tx.selectFrom('wiw_shifts').selectAll().where('id', '=', ids).orderBy('id').execute();
    const stored = await tx
      .selectFrom('shifts')
      .selectAll()
      .where('wiw_id', '=', ids)
      .orderBy('id')
      .forNoKeyUpdate()
      .execute();
    const existing = new Map(stored.map((shift) => [shift.wiw_id, shift]));

    const describe = await loadShiftDescriber(tx, rows);
    const assess = createAssessor(changes, { ...context, isImporting, now });
    const sparePending = await loadPendingGuard(tx, stored);

    const created: ShiftFacts[] = [];
    const edits: Edit[] = [];
    const doubtful: { id: number }[] = [];

    for (const row of rows) {
      const before = existing.get(row.id);
      const described = describe(row);
      const { isDoubtful, ...assignment } = assess(row, described.doctor_id, before);

      if (isDoubtful) doubtful.push({ id: row.id });
      if (before) edits.push(sparePending(before, { ...described, ...assignment }));
      else created.push({ ...INITIAL_FACTS, ...described, ...assignment, created_at: row.created_at ?? now });
    }

    const vanished = listVanishedIds(changes, rows).flatMap((id) => existing.get(id) ?? []);
    for (const before of vanished)
      edits.push({ before, change: { cancelled_at: before.cancelled_at ?? now } });

    const facts = isImporting ? created : await inheritFromOpenShifts(tx, created, now);
    const added = await createShifts(tx, facts, { now, isQuiet: isImporting });
    await saveShifts(tx, edits, { now });
    await mergeIntoOpenShifts(tx, vanished, now);
    await noteDoubts(tx, doubtful);

    const handedOver = edits.filter(
      ({ before, change }) => change.doctor_id && change.doctor_id !== before.doctor_id,
    );
    await refreshClocking(
      tx,
      [...handedOver.map(({ before }) => before.id), ...(await adoptEntries(tx, added))],
      now,
    );
  },
};

/** A change that is still on its way to When I Work is not undone by hearing how things stood before it. */
async function loadPendingGuard(
  tx: Tx,
  shifts: Shift[],
): Promise<(before: Shift, change: Edit['change']) => Edit> {
  const pushes = groupBy(
    await listShiftPushes(
      tx,
      shifts.map(({ id }) => id),
    ),
    (push) => push.id,
  );

  return (before, change) => {
    const pending = pushes.get(before.id)?.flatMap((push) => push.fields) ?? [];

    // An approval is of one doctor: it goes with a doctor who is kept, and does not pass to one who is not.
    const isSameDoctor = change.doctor_id === before.doctor_id;
    const kept = pending.includes('doctor_id')
      ? ([...pending, 'assigned_at', 'approved_at'] as const)
      : pending.filter((field) => field !== 'approved_at' || isSameDoctor);

    return { before, change: { ...change, ...pick(before, kept) } };
  };
}

/** A time can be read before its shift is. Returns the shifts that have thereby got an entry. */
async function adoptEntries(tx: Tx, shifts: Shift[]): Promise<number[]> {
  if (shifts.length === 0) return [];

  const adopted = await tx
    .updateTable('time_entries')
    .from(['wiw_times', 'shifts'])
    .set((eb) => ({ shift_id: eb.ref('shifts.id') }))
    .whereRef('wiw_times.id', '=', 'time_entries.wiw_id')
    .whereRef('shifts.wiw_id', '=', 'wiw_times.shift_id')
    .where('time_entries.shift_id', 'is', null)
    .where('shifts.id', '=', anyOf(shifts.map(({ id }) => id)))
    .returning('shifts.id')
    .execute();

  return adopted.map(({ id }) => id);
}
