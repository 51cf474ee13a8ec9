import type { Tx } from '@/db/transact';
import { postToDoctors } from '@/lib/mail/post-to-doctors';
import { detailerFor } from '../details';
import { newsLetter } from './letters';
import { newsOf, type Revision } from './news';

/** Mails doctors what these changes mean to them, in the transaction that makes the changes. */
export async function tellDoctors(tx: Tx, revisions: Revision[], now: Date): Promise<void> {
  const news = revisions.flatMap((revision) => newsOf(revision, now));
  if (news.length === 0) return;

  const detailed = await detailerFor(
    tx,
    news.flatMap(({ shift, before }) => (before ? [shift, before] : shift)),
  );

  await postToDoctors(
    tx,
    news.map(({ kind, doctorId, shift, before }) => ({
      doctorId,
      kind,
      compose: (can) => ({
        ...newsLetter(kind, detailed(shift), before && detailed(before)),
        action: can.schedule ? { label: 'See your schedule', url: '/schedule' } : undefined,
      }),
    })),
  );
}
