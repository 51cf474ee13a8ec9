import { addDays, type Day, daysBetween } from '@/lib/time/days';
import { isRenewed } from './coverage';
import type { Validity } from './credential';

const EXPIRING_WITHIN_DAYS = 60;

export type Standing = 'coming' | 'valid' | 'expiring' | 'expired' | 'renewed';

/** `all` are the doctor's credentials. One that another follows on from needs no attention, however near its end. */
export function judgeCredential(credential: Validity, all: Validity[], today: Day): Standing {
  if (credential.valid_from > today) return 'coming';

  const hasRenewal = isRenewed(credential, all);
  if (credential.valid_through < today) return hasRenewal ? 'renewed' : 'expired';
  if (hasRenewal) return 'valid';

  return daysBetween(today, credential.valid_through) <= EXPIRING_WITHIN_DAYS ? 'expiring' : 'valid';
}

/** Whether none of its kind and state runs longer, so that it is the one to renew. */
export function isLatest({ kind, state, valid_through }: Validity, all: Validity[]): boolean {
  return !all.some(
    (other) => other.kind === kind && other.state === state && other.valid_through > valid_through,
  );
}

/** A guess at its renewal, in whole years: a first period is often cut short to end on the board's own date. */
export function proposeRenewal<T extends Validity>(credential: T): T {
  const valid_from = addDays(credential.valid_through, 1);
  const years = Math.max(1, Math.round(daysBetween(credential.valid_from, valid_from) / 365));

  const anniversary = new Date(valid_from);
  anniversary.setUTCFullYear(anniversary.getUTCFullYear() + years);

  return { ...credential, valid_from, valid_through: addDays(anniversary.toISOString().slice(0, 10), -1) };
}
