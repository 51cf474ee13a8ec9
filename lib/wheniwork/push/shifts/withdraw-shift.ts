import type { Tx } from '@/db/transact';
import { notifyPeople } from '@/lib/notices/notify';
import type { Message } from '@/lib/outbox/message';
import { readPush } from '@/lib/outbox/pushes';
import { pick } from '@/lib/records';
import { findLastStaffingVerb } from '@/lib/shifts/activity';
import { checkAssignedDoctor } from '@/lib/shifts/booking/assigned';
import { firstBar } from '@/lib/shifts/booking/check';
import { lockShift, saveShifts } from '@/lib/shifts/save';
import { getShift, holderOf, isHeld, type Shift } from '@/lib/shifts/shift';
import { listShiftPushes, type SyncedShift } from '@/lib/shifts/synced';
import { rederive } from '@/lib/wheniwork/listeners/notify';

/** Puts a shift back as When I Work has it, now that a push about it has been discarded. */
export async function withdrawShiftPush(tx: Tx, message: Message): Promise<void> {
  const now = new Date();
  const { id, fields, was } = readPush<SyncedShift>(message);

  const before = await lockShift(tx, id);
  if (!before) return;

  // A shift that When I Work will never get cannot be worked.
  if (!before.wiw_id) {
    if (!was)
      await saveShifts(tx, [{ before, change: { cancelled_at: before.cancelled_at ?? now } }], { now });
    return;
  }

  // The mirror cannot tell whether the shift was approved before, so that much comes from the push.
  const later = (await listShiftPushes(tx, [id])).flatMap((push) => push.fields);
  const undone = fields.filter(
    (field) => (field === 'doctor_id' || field === 'approved_at') && !later.includes(field),
  );
  if (was) await saveShifts(tx, [{ before, change: pick(was, undone) }], { now });

  await rederive(tx, 'wiw_shifts', [before.wiw_id]);

  await tellDoctorIfStillTheirs(tx, before);
  await tellOfficeIfBarred(tx, id);
}

/** A doctor who gave the shift back believes that they are not expected. */
async function tellDoctorIfStillTheirs(tx: Tx, before: Shift): Promise<void> {
  const doctor = holderOf(await getShift(tx, before.id));
  if (doctor === null || doctor === before.doctor_id) return;
  if ((await findLastStaffingVerb(tx, before.id, doctor)) !== 'release') return;

  await notifyPeople(tx, [
    { kind: 'release-failed', to: { doctor }, about: { shiftId: before.id }, isUrgent: true },
  ]);
}

/** Its doctor may have been booked elsewhere on the strength of the change that is now undone. */
export async function tellOfficeIfBarred(tx: Tx, id: number): Promise<void> {
  const restored = await getShift(tx, id);
  if (isHeld(restored) && firstBar(await checkAssignedDoctor(tx, restored))) {
    const about = { shiftId: id, cause: 'discarded change' } as const;
    await notifyPeople(tx, [{ kind: 'barred-booking', to: 'office', about, isUrgent: true }]);
  }
}
