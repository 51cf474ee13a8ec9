import type { Db } from '@/db/client';
import { hideFromPlanner, type Placeholders, prepareRead } from '@/db/prepared-read';
import { IS_STILL_ONE_SHIFT } from '../takes/same-shift';
import type { Shopper } from './offers';

/**
 * The ids under which the doctor's own shifts may be on a list that they still have open. One opening of several
 * becomes a shift of its own, so the shift that it was taken from counts too.
 */
export async function listOwnIds(db: Db, { doctor, now }: Shopper): Promise<number[]> {
  const rows = await readOwnShifts(db, { doctorId: doctor.id, now });

  return [...new Set(rows.flatMap(({ id, taken_from }) => [id, taken_from ?? id]))];
}

const readOwnShifts = prepareRead((db, { doctorId, now }: Placeholders<{ doctorId: number; now: Date }>) =>
  db
    .selectFrom('shifts')
    .leftJoin('takes', (join) =>
      join
        .onRef('takes.taken_shift_id', '=', 'shifts.id')
        .on('takes.doctor_id', '=', doctorId)
        .on(IS_STILL_ONE_SHIFT),
    )
    .select(['shifts.id', 'takes.shift_id as taken_from'])
    .where('shifts.doctor_id', '=', doctorId)
    .where('ends_at', '>', hideFromPlanner(now, 'timestamptz'))
    .where('cancelled_at', 'is', null)
    .where('status', 'not in', ['new', 'cancelled'])
    .orderBy('shifts.id'),
);
