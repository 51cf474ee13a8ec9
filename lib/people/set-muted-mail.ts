import type { Tx } from '@/db/transact';
import type { MailKind } from '@/lib/mail/kinds';

export async function setMutedMail(tx: Tx, personId: number, muted: MailKind[]): Promise<void> {
  await tx.updateTable('people').set({ muted_mail: muted }).where('id', '=', personId).execute();
}
