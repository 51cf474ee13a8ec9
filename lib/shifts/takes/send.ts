import { sql } from 'kysely';
import { secondsFromNow } from '@/db/clock';
import { transact } from '@/db/transact';
import { takeOrigin } from './conclude';
import type { Claim, TakeContext } from './roster';
import { IN_HAND_SECONDS } from './settle';

/**
 * Writes down that the assignment is about to leave, so that whoever finds the take after a crash knows to read back.
 * False when the claim is old enough that another process may have abandoned it, in which case nothing may be sent.
 */
export async function markSent({ db }: TakeContext, claim: Claim): Promise<boolean> {
  const take = await transact(db, takeOrigin(claim), (tx) =>
    tx
      .updateTable('takes')
      .set({
        state: 'sent',
        sent_at: secondsFromNow(0),
        check_at: secondsFromNow(IN_HAND_SECONDS),
        unrelated_shift_ids: sql`array(select id from shifts where doctor_id = ${claim.doctor.id} and ends_at > now())`,
      })
      .where('id', '=', claim.takeId)
      .where('state', '=', 'claimed')
      .where('created_at', '>', secondsFromNow(-IN_HAND_SECONDS))
      .returning('id')
      .executeTakeFirst(),
  );

  return take !== undefined;
}
