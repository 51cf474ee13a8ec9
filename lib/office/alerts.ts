import type { Db } from '@/db/client';
import { listAddressTroubles } from '@/lib/people/sign-in-address/troubles';
import { listForbiddenTakes } from '@/lib/shifts/takes/roster-refusals';

/** Something rare that the office must put right, which is told in full and not counted. */
export interface Alert {
  sentence: string;
  href: string;
}

export async function listAlerts(db: Db, now: Date): Promise<Alert[]> {
  const [takes, troubles] = await Promise.all([listForbiddenTakes(db, now), listAddressTroubles(db)]);

  return [
    ...takes.map(({ sentence, shiftId }) => ({ sentence, href: `/admin/shifts/${shiftId}` })),
    ...troubles.map(({ sentence, people }) => ({ sentence, href: `/admin/people/${people[0]?.id}` })),
  ];
}
