import type { Actor, Tx } from '@/db/transact';
import type { Mode } from '@/lib/company/mode';
import { discardMessage } from '@/lib/outbox/resolve';
import { lockMirror } from '../mirror/ingest';
import { withdrawPush } from './withdraw';

/** Gives up on a message. If it was a change for When I Work, When I Work's version stands. */
export async function discardAndWithdraw(tx: Tx, mode: Mode, by: Actor, id: number): Promise<void> {
  await lockMirror(tx);

  const message = await discardMessage(tx, by, id);
  if (message?.channel === 'push' && mode !== 'standalone') await withdrawPush(tx, message);
}
