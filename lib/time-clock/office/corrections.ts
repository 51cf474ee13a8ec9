import type { ExpressionOrFactory, SqlBool } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { CorrectionOutcome, DB } from '@/db/types';
import { notifyPeople } from '@/lib/notices/notify';
import type { Refusal } from '@/lib/refusal';
import type { Correction } from '../entry';
import type { ClockCode } from '../refusals';
import { refuse } from '../refusals';

export function findCorrection(db: Db, id: number): Promise<Correction | undefined> {
  return db.selectFrom('corrections').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Closes the open requests that match `which`, and tells their doctors. Returns how many there were. */
export async function answerCorrections(
  tx: Tx,
  which: ExpressionOrFactory<DB, 'corrections', SqlBool>,
  answer: string,
  outcome: Exclude<CorrectionOutcome, 'withdrawn'> = 'changed',
): Promise<number> {
  const answered = await tx
    .updateTable('corrections')
    .set({ resolved_at: new Date(), answer, outcome })
    .where(which)
    .where('resolved_at', 'is', null)
    .returning(['id', 'doctor_id'])
    .execute();

  await notifyPeople(
    tx,
    answered.map(({ id, doctor_id }) => ({
      kind: 'correction-answered',
      to: { doctor: doctor_id },
      about: { correctionId: id },
    })),
  );

  return answered.length;
}

/** Answers a request without changing any time. */
export async function declineCorrection(
  tx: Tx,
  id: number,
  answer: string,
): Promise<Refusal<ClockCode> | undefined> {
  if (!answer) return refuse('needs_reason');

  const answered = await answerCorrections(tx, (eb) => eb('id', '=', id), answer, 'declined');

  return answered > 0 ? undefined : refuse('already_answered');
}

/** When the work began that each open request is about, however long ago. */
export function listAskedDays(db: Db): Promise<{ doctor_id: number; at: Date }[]> {
  return (
    db
      .selectFrom('corrections')
      .leftJoin('time_entries', 'time_entries.id', 'corrections.entry_id')
      .leftJoin('shifts', 'shifts.id', 'corrections.shift_id')
      .select((eb) => [
        'corrections.doctor_id',
        eb.fn.coalesce('time_entries.starts_at', 'shifts.starts_at').$notNull().as('at'),
      ])
      .where('resolved_at', 'is', null)
      // One about an entry that has gone to another doctor is on nobody's timesheet.
      .where((eb) =>
        eb('time_entries.id', 'is', null).or('time_entries.doctor_id', '=', eb.ref('corrections.doctor_id')),
      )
      .orderBy('at')
      .limit(1000)
      .execute()
  );
}
