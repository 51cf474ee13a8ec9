import type { Db } from '@/db/client';
import type { WiwClient } from './api/client';

/** What every part of the integration works with. */
export interface Connection {
  db: Db;
  client: WiwClient;
}
