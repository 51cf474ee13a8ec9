import type { Db } from '@/db/client';
import type { Span } from '@/lib/time/spans';

export interface TimeOff extends Span {
  id: number;
  wiw_id: number | null;
}

/** A doctor's approved time off that ends after `from`, soonest first. */
export function listTimeOff(db: Db, doctorId: number, from: Date): Promise<TimeOff[]> {
  return db
    .selectFrom('time_off')
    .select(['id', 'wiw_id', 'starts_at', 'ends_at'])
    .where('doctor_id', '=', doctorId)
    .where('ends_at', '>', from)
    .orderBy('starts_at')
    .limit(1000)
    .execute();
}
