import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Span } from '@/lib/time/spans';

export interface Commitment extends Span {
  id: number;
  hospital: string | null;
}

/** The shifts that a doctor has, or is in the middle of taking, and that end after `from`. Drafts bind nobody. */
export function listCommitments(db: Db, doctorId: number, from: Date): Promise<Commitment[]> {
  const live = db
    .selectFrom('shifts')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select(['shifts.id', 'starts_at', 'ends_at', 'hospitals.name as hospital'])
    .where('ends_at', '>', from)
    .where('cancelled_at', 'is', null)
    .where('status', 'not in', ['new', 'cancelled']);

  const beingTaken = live
    .innerJoin('takes', 'takes.shift_id', 'shifts.id')
    .where('takes.doctor_id', '=', doctorId)
    .where(sql<boolean>`takes.state in ('claimed', 'sent')`);

  // One statement, so that a take which is confirmed meanwhile is seen on one side or the other.
  return live.where('shifts.doctor_id', '=', doctorId).union(beingTaken).execute();
}
