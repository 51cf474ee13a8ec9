import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { SYSTEM, type Tx, transact } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import { postToDoctors } from '@/lib/mail/post-to-doctors';
import { placeWords, selectDetails } from '@/lib/shifts/details';
import { factsOf } from '@/lib/shifts/news/letters';
import { after, before, DAY, MINUTE } from '@/lib/time/spans';
import { isForgotten, listOpenEntries, lockClock, type OpenEntry } from './entry';

const REMIND_AFTER = 30 * MINUTE;

/** Reminds doctors who are still clocked in after their shift, and later flags the entry as forgotten. */
export function chaseClockOuts(db: Db, now: Date): Promise<void> {
  return transact(db, { actor: SYSTEM, source: 'job' }, async (tx) => {
    await lockClock(tx);
    const open = await listOpenEntries(tx);

    await remind(tx, open, now);

    const lapsed = open.filter((entry) => entry.missed_at === null && isForgotten(entry, now));
    await tx
      .updateTable('time_entries')
      .set({ missed_at: now })
      .where('id', '=', anyOf(lapsed.map(({ id }) => id)))
      .execute();
  });
}

async function remind(tx: Tx, open: OpenEntry[], now: Date): Promise<void> {
  const importedAt = (await getCompany(tx)).status_cutover_at ?? new Date(0);

  const due = open.filter(({ shift_ends_at }) => {
    const dueAt = shift_ends_at && after(shift_ends_at, REMIND_AFTER);
    return dueAt && dueAt < now && dueAt > importedAt && dueAt > before(now, 2 * DAY);
  });
  if (due.length === 0) return;

  const shifts = await selectDetails(tx)
    .where('shifts.id', '=', anyOf(due.flatMap((entry) => entry.shift_id ?? [])))
    .execute();

  const posts = due.flatMap((entry) => {
    const shift = shifts.find(({ id }) => id === entry.shift_id);
    if (!shift) return [];

    return {
      doctorId: entry.doctor_id,
      kind: 'missed-clock-out' as const,
      onceKey: `missed clock-out ${entry.id}`,
      compose: ({ clock }: { clock: boolean }) => ({
        subject: `Did you forget to clock out at ${placeWords(shift)}?`,
        heading: 'You are still clocked in',
        paragraphs: [
          'If you have left, say when, so that you are paid for the right hours. If not, do nothing.',
        ],
        facts: factsOf(shift),
        action:
          clock || entry.source === 'punch'
            ? { label: 'Clock out', url: `/clock?shift=${shift.id}` }
            : undefined,
      }),
    };
  });

  await postToDoctors(tx, posts);
}
