import type { Tx } from '@/db/transact';
import { MAIL_KIND_NAMES, type MailKind } from '@/lib/mail/kinds';

/** The channels that a person can turn off, kind by kind. */
export type OptionalChannel = 'mail' | 'web_push';

/** One kind by one channel, as a form names it. */
export function nameChoice(channel: OptionalChannel, kind: MailKind): string {
  return `${channel}:${kind}`;
}

/**
 * Applies only what differs between the choices that a form showed as ticked and those that came back. So one that it
 * did not show stays as it is, and so does one that has been changed since, as by a mail's link.
 */
export async function chooseChannels(
  tx: Tx,
  personId: number,
  was: string[],
  wanted: string[],
): Promise<void> {
  const person = await tx
    .selectFrom('people')
    .select(['muted_mail', 'muted_web_push'])
    .where('id', '=', personId)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow();

  const listMuted = (channel: OptionalChannel): MailKind[] =>
    MAIL_KIND_NAMES.filter((kind) => {
      const choice = nameChoice(channel, kind);
      const isUntouched = was.includes(choice) === wanted.includes(choice);

      return isUntouched ? person[`muted_${channel}`].includes(kind) : !wanted.includes(choice);
    });

  await tx
    .updateTable('people')
    .set({ muted_mail: listMuted('mail'), muted_web_push: listMuted('web_push') })
    .where('id', '=', personId)
    .execute();
}
