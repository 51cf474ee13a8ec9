import type { ShiftStatus } from '@/db/types';
import { before, MINUTE } from '@/lib/time/spans';
import type { Shift } from './shift';

export const STATUS_FACTS = [
  'manual_status',
  'cancelled_at',
  'is_published',
  'doctor_id',
  'approved_at',
  'clocked_in_at',
  'clocked_out_at',
  'ends_at',
] as const;

type StatusFacts = Pick<Shift, (typeof STATUS_FACTS)[number] | 'shift_version'>;

export const PENDING_FOR = 5 * MINUTE;

/** The only place where a status is worked out. The first match wins. */
export function computeStatus(shift: StatusFacts, now: Date): ShiftStatus {
  const hasTimeClock = shift.shift_version === 2;

  if (shift.manual_status) return shift.manual_status;
  if (shift.cancelled_at) return 'cancelled';
  if (!shift.is_published) return 'new';
  if (shift.doctor_id === null) return 'open';
  if (!shift.approved_at) return hasTimeClock ? 'assigned' : 'in_review';
  if (!hasTimeClock) return 'filled';
  if (shift.clocked_out_at) return 'completed';
  if (shift.clocked_in_at) return 'in_progress';
  if (shift.ends_at < now) return 'no_show';

  return 'filled';
}

/** Shifts from before the cutover had no time clock, so a missing punch on one of them means nothing. */
export function computeShiftVersion(startsAt: Date, cutoverAt: Date | null): 1 | 2 {
  return cutoverAt && startsAt < cutoverAt ? 1 : 2;
}

/** Just created or just assigned. It passes by itself, so it is worked out on reading and never stored. */
export function isPending(shift: Pick<Shift, 'created_at' | 'assigned_at'>, now: Date): boolean {
  const since = before(now, PENDING_FOR);

  return shift.created_at > since || (shift.assigned_at !== null && shift.assigned_at > since);
}

/** @deprecated Use `computeStatus`. */
export const statusOf = computeStatus;

/** @deprecated Use `computeShiftVersion`. */
export const versionOf = computeShiftVersion;
