import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import { postToDoctors } from '@/lib/mail/post-to-doctors';
import { after, HOUR } from '@/lib/time/spans';
import { selectDetails } from '../details';
import { isHeld } from '../shift';
import { reminderLetter } from './letters';

/** Reminds each doctor once of a shift that is about to start, and again only if its start moves. */
export async function remindOfShifts(db: Db, now: Date): Promise<void> {
  const { reminder_hours, status_cutover_at } = await getCompany(db);
  const lead = reminder_hours * HOUR;

  const shifts = await selectDetails(db)
    .where('starts_at', '>', now)
    .where('starts_at', '<=', after(now, lead))
    // A reminder that was due before the account was imported is not made up for.
    .where('starts_at', '>', after(status_cutover_at ?? new Date(0), lead))
    .where(sql<boolean>`status in ('assigned', 'filled') and shift_version = 2`)
    .execute();

  const posts = shifts.filter(isHeld).map((shift) => ({
    doctorId: shift.doctor_id ?? 0,
    kind: 'reminder' as const,
    onceKey: `reminder ${shift.id} ${shift.doctor_id} ${shift.starts_at.toISOString()}`,
    expiresAt: shift.starts_at,
    compose: ({ clock }: { clock: boolean }) => ({
      ...reminderLetter(shift),
      action: clock ? { label: 'Clock in when you arrive', url: `/clock?shift=${shift.id}` } : undefined,
    }),
  }));

  await transact(db, HOUSEKEEPING, (tx) => postToDoctors(tx, posts));
}
