import type { Tx } from '@/db/transact';
import { setMutedMail } from '@/lib/people/set-muted-mail';
import { MAIL_KIND_NAMES } from '../kinds';
import type { Unsubscription } from './token';

export const BAD_TOKEN = 'This link does not work. Sign in, and choose which mail you get under Me.';

/** Leaves their other choices as they are. Safe to repeat. */
export async function unsubscribe(tx: Tx, { person, kinds }: Unsubscription): Promise<void> {
  const { muted_mail } = await tx
    .selectFrom('people')
    .select('muted_mail')
    .where('id', '=', person.id)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow();

  const muted = MAIL_KIND_NAMES.filter((kind) => kinds.includes(kind) || muted_mail.includes(kind));

  await setMutedMail(tx, person.id, muted);
}
