import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { createShifts, type ShiftFacts, saveShifts } from '@/lib/shifts/save';
import type { Shift } from '@/lib/shifts/shift';
import { placesOf, type WiwShift } from '../mirror/entities/shifts';
import { assessorFor, noteDoubts } from './assignments';
import { idsOf, type Listener, vanishedOf } from './listener';
import { allOf, referencesTo } from './references';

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

  async apply(tx, changes, occasion) {
    const now = new Date();
    const ids = anyOf(idsOf(changes));

    const rows = await tx.selectFrom('wiw_shifts').selectAll().where('id', '=', ids).orderBy('id').execute();
    const stored = await tx
      .selectFrom('shifts')
      .selectAll()
      .where('wiw_id', '=', ids)
      .forNoKeyUpdate()
      .execute();
    const existing = new Map(stored.map((shift) => [shift.wiw_id, shift]));

    const describe = await describerFor(tx, rows);
    const assess = await assessorFor(tx, changes, occasion, now);

    const created: ShiftFacts[] = [];
    const updated: Shift[] = [];
    const doubtful: { id: number }[] = [];

    for (const row of rows) {
      const before = existing.get(row.id);
      const described = describe(row);
      const { isDoubtful, ...assignment } = assess(row, described.doctor_id, before);

      if (isDoubtful) doubtful.push({ id: row.id });
      if (before) updated.push({ ...before, ...described, ...assignment });
      else created.push({ ...UNTOUCHED, ...described, ...assignment, created_at: row.created_at ?? now });
    }

    const cancelled = vanishedOf(changes, rows)
      .flatMap((id) => existing.get(id) ?? [])
      .map((shift) => ({ ...shift, cancelled_at: shift.cancelled_at ?? now }));

    await createShifts(tx, created, now);
    await saveShifts(tx, [...updated, ...cancelled], now);
    await noteDoubts(tx, doubtful);
  },
};

/** The facts that When I Work has no say in. */
const UNTOUCHED = { clocked_in_at: null, clocked_out_at: null, manual_status: null };

type Description = Omit<ShiftFacts, keyof typeof UNTOUCHED | 'created_at' | 'assigned_at' | 'approved_at'>;

async function describerFor(tx: Tx, rows: WiwShift[]): Promise<(row: WiwShift) => Description> {
  const userIds = rows.flatMap((row) => [row.user_id, ...(row.linked_users ?? [])]);

  const person = await referencesTo(tx, 'people', userIds);
  const hospital = await referencesTo(
    tx,
    'hospitals',
    rows.map((row) => row.site_id),
  );
  const region = await referencesTo(
    tx,
    'regions',
    rows.map((row) => row.location_id),
  );
  const position = await referencesTo(
    tx,
    'positions',
    rows.map((row) => row.position_id),
  );

  return (row) => ({
    wiw_id: row.id,
    doctor_id: person(row.user_id),
    hospital_id: hospital(row.site_id),
    region_id: region(row.location_id),
    position_id: position(row.position_id),
    starts_at: row.start_time,
    ends_at: row.end_time,
    break_minutes: Math.round(row.break_time * 60),
    notes: row.notes,
    places: placesOf(row),
    is_published: row.published,
    is_shared: row.is_shared,
    needs_approval: row.requires_openshift_approval,
    offered_to: row.linked_users && allOf(person, row.linked_users),
    cancelled_at: null,
    missing_since: null,
  });
}
