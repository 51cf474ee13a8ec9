import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { groupBy } from '@/lib/records';
import { addDays, type Day, daysBetween } from '@/lib/time/days';
import { isRenewed } from './coverage';
import type { Credential } from './credential';

/** How many days before its last the doctor and the office hear of a credential, the nearest first. */
export const EXPIRY_WARNINGS = [7, 30, 60] as const;

const MOST_EXPIRING = 5000;

export interface Expiring extends Credential {
  doctor: string;
  /** 0 on its last day. */
  daysLeft: number;
}

/** Active doctors' credentials that run out within 60 days with no renewal to follow, the soonest first. */
export async function listExpiring(db: Db, today: Day, credentialId?: number): Promise<Expiring[]> {
  const ending = await db
    .selectFrom('credentials')
    .innerJoin('people', 'people.id', 'credentials.doctor_id')
    .selectAll('credentials')
    .select('people.name as doctor')
    .where('valid_through', '>=', today)
    .where('valid_through', '<=', addDays(today, Math.max(...EXPIRY_WARNINGS)))
    .where('is_active', '=', true)
    .where('is_doctor', '=', true)
    .$if(credentialId !== undefined, (query) => query.where('credentials.id', '=', credentialId ?? 0))
    .orderBy('valid_through')
    .orderBy('credentials.id')
    .limit(MOST_EXPIRING)
    .execute();
  if (ending.length === 0) return [];

  const all = await db
    .selectFrom('credentials')
    .selectAll()
    .where('doctor_id', '=', anyOf(ending.map(({ doctor_id }) => doctor_id)))
    .execute();
  const byDoctor = groupBy(all, ({ doctor_id }) => doctor_id);

  return ending
    .filter((credential) => !isRenewed(credential, byDoctor.get(credential.doctor_id) ?? []))
    .map((credential) => ({ ...credential, daysLeft: daysBetween(today, credential.valid_through) }));
}

/** "today", "tomorrow", "in 30 days" */
export function daysLeftWords(daysLeft: number): string {
  return ['today', 'tomorrow'][daysLeft] ?? `in ${daysLeft} days`;
}
