import { asActor, SYSTEM, type Tx } from '@/db/transact';
import { notifyPeople } from '@/lib/notices/notify';
import { lockShift, saveShifts } from '../save';
import type { TakeRefusal } from './refusals';
import type { Claim } from './roster';

export async function followUpRefusal(tx: Tx, { shift, doctor }: Claim, refusal: TakeRefusal): Promise<void> {
  if (refusal === 'not_eligible')
    await asActor(tx, SYSTEM, () => changeRefused(tx, shift.id, (ids) => [...new Set([...ids, doctor.id])]));

  if (refusal === 'wiw_refused') {
    const about = { shiftId: shift.id, doctorId: doctor.id };
    const onceKey = `take refused ${shift.id} ${doctor.id}`;

    await notifyPeople(tx, [{ kind: 'take-refused', to: 'office', about, onceKey }]);
  }
}

/** The booking rules keep a shift off the lists of the doctors in its `refused_to`. */
export async function changeRefused(
  tx: Tx,
  shiftId: number,
  change: (ids: number[]) => number[],
): Promise<void> {
  const before = await lockShift(tx, shiftId);

  if (before)
    await saveShifts(tx, [{ before, change: { refused_to: change(before.refused_to) } }], {
      now: new Date(),
    });
}
