import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Span } from '@/lib/time/spans';

/** The hours of a shift that the office took a doctor off to find cover, and why. */
export interface CallOff extends Span {
  doctor_id: number | null;
  reason: string;
}

export function listCallOffs(db: Db, doctorIds: number[], from: Date, until: Date): Promise<CallOff[]> {
  return db
    .selectFrom('shift_activity as activity')
    .innerJoin('shifts', 'shifts.id', 'activity.shift_id')
    .select(['activity.doctor_id', 'activity.reason', 'starts_at', 'ends_at'])
    .where('activity.verb', '=', sql.lit('call_off'))
    .where('activity.doctor_id', '=', anyOf(doctorIds))
    .whereRef('activity.doctor_id', 'is distinct from', 'shifts.doctor_id')
    .where('ends_at', '>', from)
    .where('starts_at', '<', until)
    .orderBy('activity.id', 'desc')
    .execute();
}
