import type { Db } from '@/db/client';
import { type ShiftDetails, selectDetails } from './details';

const MOST = 1000;

/** A doctor's shifts that have not ended, soonest first. Drafts are the office's secret. */
export function listComingShifts(db: Db, doctorId: number, now: Date): Promise<ShiftDetails[]> {
  return selectDetails(db)
    .where('doctor_id', '=', doctorId)
    .where('is_published', '=', true)
    .where('ends_at', '>', now)
    .orderBy('starts_at')
    .limit(MOST)
    .execute();
}
