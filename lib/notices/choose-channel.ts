import type { Tx } from '@/db/transact';
import { MAIL_KIND_NAMES, type MailKind } from '@/lib/mail/kinds';

/** The channels that a person can turn off, kind by kind. */
export const OPTIONAL_CHANNELS = ['mail', 'web_push'] as const;

export type OptionalChannel = (typeof OPTIONAL_CHANNELS)[number];

export interface ChannelChoice {
  channel: OptionalChannel;
  kind: MailKind;
  isOn: boolean;
}

/** Turns one kind on or off for one channel. The rest stay as they are, whatever the page that asked has shown. */
export async function chooseChannel(tx: Tx, personId: number, choice: ChannelChoice): Promise<void> {
  const column = `muted_${choice.channel}` as const;

  const person = await tx
    .selectFrom('people')
    .select(column)
    .where('id', '=', personId)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow();

  const muted = MAIL_KIND_NAMES.filter((kind) =>
    kind === choice.kind ? !choice.isOn : person[column].includes(kind),
  );

  await tx.updateTable('people').set(column, muted).where('id', '=', personId).execute();
}
