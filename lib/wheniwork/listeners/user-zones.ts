import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { isTimeZone } from '@/lib/time/zones';

/** When I Work means a user's whole days by that user's own clock. Returns the function that finds it from their id. */
export async function loadUserZones(db: Db): Promise<(userId: number) => string> {
  const company = await getCompany(db);
  const users = await db.selectFrom('wiw_users').select(['id', 'timezone_name']).execute();
  const zones = new Map(users.map(({ id, timezone_name }) => [id, timezone_name]));

  return (userId) => {
    const zone = zones.get(userId);

    return zone && isTimeZone(zone) ? zone : company.time_zone;
  };
}
