import type { Push } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import type { SyncedShift } from '@/lib/shifts/synced';

/** When I Work shows neither of the others: it keeps no approval as such, and a cancelled shift is gone. */
export type Visible = Exclude<keyof SyncedShift, 'approved_at' | 'cancelled_at'>;

/** What else must be as it was, for a change to this field to mean what its author meant. */
const PREMISES: Partial<Record<keyof SyncedShift, Visible[]>> = {
  doctor_id: ['starts_at', 'ends_at', 'hospital_id', 'places'],
  starts_at: ['ends_at'],
  ends_at: ['starts_at'],
  places: ['doctor_id'],
  is_published: ['doctor_id'],
  approved_at: ['doctor_id'],
  cancelled_at: ['doctor_id', 'starts_at', 'ends_at', 'hospital_id', 'places'],
};

export interface Comparison {
  /** The changed fields that When I Work does not have yet. */
  lacking: Visible[];
  /** When I Work's values for the fields that are neither as they were nor as they are meant to be. */
  conflict?: Partial<SyncedShift>;
}

/** A three-way comparison. Changes to different things merge, and only changes to the same thing conflict. */
export function compare(
  { fields, was, now }: Push<SyncedShift>,
  theirs: Pick<SyncedShift, Visible>,
): Comparison {
  const changed = fields.filter((field) => field !== 'approved_at' && field !== 'cancelled_at');
  const lacking = changed.filter((field) => !isSameValue(theirs[field], now[field]));

  // All that a new shift can lack is its publication.
  if (!was) return { lacking: lacking.filter((field) => field === 'is_published') };

  const toDo = fields.filter(
    (field) =>
      lacking.some((other) => other === field) ||
      ((field === 'approved_at' || field === 'cancelled_at') && now[field]),
  );
  const relied = new Set([...lacking, ...toDo.flatMap((field) => PREMISES[field] ?? [])]);
  const moved = [...relied].filter(
    (field) => !isSameValue(theirs[field], was[field]) && !isSameValue(theirs[field], now[field]),
  );

  // Deleting a draft takes nothing from a doctor. Deleting a published shift may.
  if (now.cancelled_at && !was.is_published && theirs.is_published) moved.push('is_published');

  return { lacking, conflict: moved.length > 0 ? pick(theirs, moved) : undefined };
}
