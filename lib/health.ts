import type { Db } from '@/db/client';
import { databaseTime } from '@/db/clock';
import { log } from '@/lib/log';

export async function isDatabaseUp(db: Db): Promise<boolean> {
  try {
    await databaseTime(db);
    return true;
  } catch (error) {
    log.error({ error }, 'The database does not answer');
    return false;
  }
}
