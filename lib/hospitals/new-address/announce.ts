import { fold } from '@/db/folding';
import type { Tx } from '@/db/transact';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { isHeld } from '@/lib/shifts/shift';
import { listComingShifts, listDoctorIds } from '../edit/coming-shifts';
import type { Hospital } from '../hospital';

/** Tells the doctors who are booked at a hospital that it is somewhere else, if it is. */
export async function announceNewAddress(
  tx: Tx,
  before: Hospital,
  after: Hospital,
  now: Date,
): Promise<void> {
  if (!isNewAddress(before.address, after.address)) return;

  const shifts = await listComingShifts(tx, after.id, now);
  const about = { hospitalId: after.id, from: before.address };

  await notifyPeople(
    tx,
    listDoctorIds(shifts.filter(isHeld)).map(
      (doctor): Notice => ({ kind: 'hospital-moved', to: { doctor }, about, hint: after.name }),
    ),
  );
}

/** Spacing, letter case, accents and punctuation make none, and neither does a blank. */
export function isNewAddress(from: string, to: string): boolean {
  const squeeze = (address: string): string => fold(address).replace(/\s/g, '');

  return squeeze(to) !== '' && squeeze(to) !== squeeze(from);
}
