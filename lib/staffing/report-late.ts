import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getCompany } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { after, MINUTE } from '@/lib/time/spans';
import { expectedAt, listMissing } from './missing';

/**
 * Tells the office, once, of each doctor who is late. `knownUntil` is how far clock-ins in the other app have been
 * read, so that nobody is reported who clocked in there on time.
 */
export async function reportLateDoctors(db: Db, { mode, now }: Acting, knownUntil: Date): Promise<void> {
  const { late_after_minutes } = await getCompany(db);

  // An account that is only mirrored is still run from the other app, which has its own alerts.
  if (late_after_minutes === null || !canWriteShifts(mode)) return;

  const late = (await listMissing(db, now)).filter(
    (shift) => after(expectedAt(shift), late_after_minutes * MINUTE) <= knownUntil,
  );

  const notices = late.map(
    ({ id, doctor_id, doctor, starts_at, ends_at }): Notice => ({
      kind: 'late',
      to: 'office',
      about: { shiftId: id, doctorId: doctor_id ?? 0, starts_at },
      hint: doctor ?? undefined,
      onceKey: `late ${id} ${doctor_id} ${starts_at.toISOString()}`,
      expiresAt: ends_at,
      isUrgent: true,
    }),
  );

  if (notices.length > 0) await transact(db, HOUSEKEEPING, (tx) => notifyPeople(tx, notices));
}
