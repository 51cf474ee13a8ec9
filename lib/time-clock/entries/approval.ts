import type { Approval } from '@/db/json-columns';
import { isSameValue, pick } from '@/lib/records';
import type { Entry } from '../entry';
import { countBreakMinutes } from './breaks';

type Times = Pick<Entry, 'doctor_id' | 'starts_at' | 'ends_at' | 'breaks_taken'>;

export type Standing = Pick<Entry, 'approved_at' | 'earlier_approval'>;

const APPROVED_FACTS = ['doctor_id', 'starts_at', 'ends_at', 'break_minutes'] as const;

/** An approval is of particular times. It lapses when they change or the entry is deleted, and returns if they do. */
export function carryApproval(before: Times & Standing, after: Times & Pick<Entry, 'deleted_at'>): Standing {
  const approval = before.approved_at
    ? describeApproval(before, before.approved_at)
    : before.earlier_approval;
  if (!approval) return { approved_at: null, earlier_approval: null };

  const approved_at = new Date(approval.approved_at);
  const present = describeApproval(after, approved_at);
  const holds =
    !after.deleted_at && isSameValue(pick(approval, APPROVED_FACTS), pick(present, APPROVED_FACTS));

  return holds ? { approved_at, earlier_approval: null } : { approved_at: null, earlier_approval: approval };
}

export function describeApproval(times: Times, at: Date): Approval {
  return {
    approved_at: at.toISOString(),
    doctor_id: times.doctor_id,
    starts_at: times.starts_at.toISOString(),
    ends_at: times.ends_at?.toISOString() ?? null,
    break_minutes: countBreakMinutes(times),
  };
}
