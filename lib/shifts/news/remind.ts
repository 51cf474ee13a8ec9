import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { after, HOUR } from '@/lib/time/spans';
import { isHeld } from '../shift';

/** Reminds each doctor once of a shift that is about to start, and again only if its start moves. */
export async function remindOfShifts(db: Db, now: Date): Promise<void> {
  const { reminder_hours, status_cutover_at } = await getCompany(db);
  const lead = reminder_hours * HOUR;

  const shifts = await db
    .selectFrom('shifts')
    .selectAll()
    .where('starts_at', '>', now)
    .where('starts_at', '<=', after(now, lead))
    // A reminder that was due before the account was imported is not made up for.
    .where('starts_at', '>', after(status_cutover_at ?? new Date(0), lead))
    .where('status', 'in', [sql.lit('assigned' as const), sql.lit('filled' as const)])
    .where('shift_version', '=', sql.lit(2))
    .execute();

  const notices = shifts.filter(isHeld).map(
    ({ id, doctor_id, starts_at }): Notice => ({
      kind: 'reminder',
      to: { doctor: doctor_id ?? 0 },
      about: { shiftId: id, starts_at },
      onceKey: `reminder ${id} ${doctor_id} ${starts_at.toISOString()}`,
      expiresAt: starts_at,
      isUrgent: true,
    }),
  );

  await transact(db, HOUSEKEEPING, (tx) => notifyPeople(tx, notices));
}
