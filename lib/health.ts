import type { Db } from '@/db/client';
import { databaseTime } from '@/db/clock';
import { isSystemOfRecord, type Mode } from '@/lib/company/mode';
import type { Integration } from '@/lib/integration';
import { log } from '@/lib/log';
import { countUndelivered } from '@/lib/outbox/list-undelivered';

/** What stays out of step with the system of record until an admin sees to it. */
export interface Holdups {
  hasParkedPush: boolean;
  hasHeldDeletion: boolean;
}

export async function isDatabaseUp(db: Db): Promise<boolean> {
  try {
    await databaseTime(db);
    return true;
  } catch (error) {
    log.error({ error }, 'The database does not answer');
    return false;
  }
}

/** None once Locum is the system of record: what is left from before then keeps nothing out of step. */
export async function findHoldups(db: Db, integration: Integration, mode: Mode): Promise<Holdups> {
  if (isSystemOfRecord(mode)) return { hasParkedPush: false, hasHeldDeletion: false };

  const [{ parked }, held] = await Promise.all([
    countUndelivered(db, 'push'),
    integration.countHeldDeletions(),
  ]);

  return { hasParkedPush: parked > 0, hasHeldDeletion: held > 0 };
}
