import type { Tx } from '@/db/transact';
import type { INITIAL_FACTS, ShiftFacts } from '@/lib/shifts/save';
import { countRowPlaces, type WiwShift } from '../mirror/entities/shifts';
import { loadReferences, resolveAll } from './references';

type NotInRow =
  Exclude<keyof typeof INITIAL_FACTS, 'missing_since'> | 'created_at' | 'assigned_at' | 'approved_at';

/** All that one of When I Work's rows says by itself, in Locum's terms. */
export type Description = Omit<ShiftFacts, NotInRow>;

export async function loadShiftDescriber(tx: Tx, rows: WiwShift[]): Promise<(row: WiwShift) => Description> {
  const userIds = rows.flatMap((row) => [row.user_id, ...(row.linked_users ?? [])]);

  const person = await loadReferences(tx, 'people', userIds);
  const hospital = await loadReferences(
    tx,
    'hospitals',
    rows.map((row) => row.site_id),
  );
  const region = await loadReferences(
    tx,
    'regions',
    rows.map((row) => row.location_id),
  );
  const position = await loadReferences(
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
    places: countRowPlaces(row),
    is_published: row.published,
    is_shared: row.is_shared,
    needs_approval: row.requires_openshift_approval,
    offered_to: row.linked_users && resolveAll(person, row.linked_users),
    cancelled_at: null,
    missing_since: null,
  });
}

/** @deprecated Use `loadShiftDescriber`. */
export const describerFor = loadShiftDescriber;
