import type { Account, Shift } from '../records';
import type { Cause } from '../world';

export function recordHistory(account: Account, shift: Shift, types: string[], cause: Cause): void {
  for (const type of types) {
    account.history.push({
      shift_id: shift.id,
      type,
      reason: cause.reason,
      actor_id: cause.actorId,
      user_id: shift.user_id,
      at: Date.now(),
    });
  }
}

/** Notes, places and notices leave no trace in WIW's history. */
export function listHistoryTypes(before: Shift, after: Shift, cause: Cause): string[] {
  const changed = (field: keyof Shift) => before[field] !== after[field];

  return [
    changed('user_id') && handoverType(after, cause),
    changed('published') && (after.published ? 'published' : 'unpublished'),
    changed('acknowledged') && after.acknowledged && 'confirmed',
    (changed('start_time') || changed('end_time')) && 'time_changed',
    changed('location_id') && 'location_changed',
    changed('position_id') && (after.position_id ? 'position_changed' : 'position_removed'),
    changed('site_id') && (after.site_id ? 'site_changed' : 'site_removed'),
    changed('break_time') && (after.break_time ? 'break_changed' : 'break_removed'),
  ].filter((type) => type !== false);
}

export function handoverType(shift: Shift, { reason }: Cause): string {
  if (shift.user_id === 0) return 'released';

  return reason === 'take' ? 'taken' : 'reassigned';
}
