import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { SYSTEM, type Tx, transact } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { after, before, DAY, MINUTE } from '@/lib/time/spans';
import { lockClocks } from './entries/locks';
import { isForgotten, listOpenEntries, type OpenEntry } from './entry';

const REMIND_AFTER = 30 * MINUTE;

/** Reminds doctors who are still clocked in after their shift, and later flags the entry as forgotten. */
export function chaseClockOuts(db: Db, now: Date): Promise<void> {
  return transact(db, { actor: SYSTEM, source: 'job' }, async (tx) => {
    const open = await listOpenEntries(tx);

    await remind(tx, open, now);

    const lapsed = open.filter((entry) => entry.missed_at === null && isForgotten(entry, now));
    await lockClocks(
      tx,
      lapsed.map((entry) => entry.doctor_id),
    );

    // Its clock-out may have come meanwhile.
    await tx
      .updateTable('time_entries')
      .set({ missed_at: now })
      .where('id', '=', anyOf(lapsed.map(({ id }) => id)))
      .where('ends_at', 'is', null)
      .where('missed_at', 'is', null)
      .execute();
  });
}

async function remind(tx: Tx, open: OpenEntry[], now: Date): Promise<void> {
  const importedAt = (await getCompany(tx)).status_cutover_at ?? new Date(0);

  const notices = open.flatMap(({ id, doctor_id, shift_ends_at }): Notice[] => {
    if (!shift_ends_at) return [];

    const dueAt = after(shift_ends_at, REMIND_AFTER);
    if (dueAt >= now || dueAt <= importedAt || dueAt <= before(now, 2 * DAY)) return [];

    const about = { entryId: id, shift_ends_at };
    const onceKey = `missed clock-out ${id}`;

    return [{ kind: 'missed-clock-out', to: { doctor: doctor_id }, about, onceKey, isUrgent: true }];
  });

  await notifyPeople(tx, notices);
}
