import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { lockShifts, saveShifts } from '@/lib/shifts/save';

/** Works out from their doctors' entries when these shifts were clocked in and out, and so their status. */
export async function refreshClocking(tx: Tx, shiftIds: number[], now: Date): Promise<void> {
  if (shiftIds.length === 0) return;
  const shifts = await lockShifts(tx, shiftIds);

  const worked = await tx
    .selectFrom('time_entries')
    .select((eb) => [
      'shift_id',
      'doctor_id',
      eb.fn.min('starts_at').as('first_in'),
      sql<Date | null>`case when every(ends_at is not null) then max(ends_at) end`.as('last_out'),
    ])
    .where('shift_id', '=', anyOf(shiftIds))
    .where('deleted_at', 'is', null)
    .groupBy(['shift_id', 'doctor_id'])
    .execute();
  const workByShift = new Map(worked.map((work) => [`${work.shift_id} ${work.doctor_id}`, work]));

  const edits = shifts.flatMap((before) => {
    const work = workByShift.get(`${before.id} ${before.doctor_id}`);
    const change = { clocked_in_at: work?.first_in ?? null, clocked_out_at: work?.last_out ?? null };

    const isSame =
      before.clocked_in_at?.getTime() === change.clocked_in_at?.getTime() &&
      before.clocked_out_at?.getTime() === change.clocked_out_at?.getTime();

    return isSame ? [] : { before, change };
  });

  await saveShifts(tx, edits, { now });
}
