import type { Tx } from '@/db/transact';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { isHeld } from '@/lib/shifts/shift';
import { listDoctorIds } from '../edit/coming-shifts';
import { listAffectedShifts, type ZoneChange } from './zone-change';

/** Tells the doctors whose shifts now read differently. The office hears too if no admin chose the change here. */
export async function announceZoneChange(
  tx: Tx,
  change: ZoneChange,
  { now, tellsOffice }: { now: Date; tellsOffice: boolean },
): Promise<void> {
  const shifts = await listAffectedShifts(tx, change, now);
  if (shifts.length === 0) return;

  const about = { hospitalId: change.hospitalId, from: change.from };
  const toDoctors = listDoctorIds(shifts.filter(isHeld)).map(
    (doctor): Notice => ({ kind: 'zone-changed', to: { doctor }, about }),
  );
  const toOffice: Notice[] = tellsOffice ? [{ kind: 'zone-imported', to: 'office', about }] : [];

  await notifyPeople(tx, [...toDoctors, ...toOffice]);
}
