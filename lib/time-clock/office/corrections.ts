import type { RawBuilder } from 'kysely';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Refusal } from '@/lib/refusal';
import type { ClockCode } from '../refusals';
import { refuse } from '../refusals';

/** Closes the open requests that match `which`, with what the doctor will read. Returns how many there were. */
export async function answerCorrections(tx: Tx, which: RawBuilder<boolean>, answer: string): Promise<number> {
  const answered = await tx
    .updateTable('corrections')
    .set({ resolved_at: new Date(), answer })
    .where(which)
    .where('resolved_at', 'is', null)
    .returning('id')
    .execute();

  return answered.length;
}

/** Answers a request without changing any time. */
export async function declineCorrection(
  tx: Tx,
  id: number,
  answer: string,
): Promise<Refusal<ClockCode> | undefined> {
  if (!answer) return refuse('needs_reason');

  return (await answerCorrections(tx, sql`id = ${id}`, answer)) > 0 ? undefined : refuse('already_answered');
}

/** When the work began that each open request is about, however long ago. */
export function listAskedDays(db: Db): Promise<{ doctor_id: number; at: Date }[]> {
  return db
    .selectFrom('corrections')
    .leftJoin('time_entries', 'time_entries.id', 'corrections.entry_id')
    .leftJoin('shifts', 'shifts.id', 'corrections.shift_id')
    .select(['corrections.doctor_id', sql<Date>`coalesce(time_entries.starts_at, shifts.starts_at)`.as('at')])
    .where('resolved_at', 'is', null)
    .where('time_entries.deleted_at', 'is', null)
    .orderBy('at')
    .limit(1000)
    .execute();
}
