import type { Db } from '@/db/client';
import type { WiwSettings } from '@/lib/settings/settings';
import type { WiwClient } from './api/client';

/** What every part of the integration works with. */
export interface Connection {
  db: Db;
  client: WiwClient;
  settings: WiwSettings;
}
