import { DAY, HOUR } from './durations';
import type { Stamped } from './planning-records';
import { type Account, API_USER_ID } from './records';

// What the builders share.

export function stamp(id: number): Stamped {
  // Whole seconds, which is all that survives the wire.
  const dayAgo = Math.floor(Date.now() / 1000) * 1000 - DAY;

  return { id, created_at: dayAgo, updated_at: dayAgo };
}

export function thisHour(): number {
  return Math.floor(Date.now() / HOUR) * HOUR;
}

export function firstId(records: Stamped[]): number {
  return records[0]?.id ?? 0;
}

export function newestUserId(account: Account): number {
  return account.users.at(-1)?.id ?? API_USER_ID;
}

export function store<T>(list: T[], record: T): T {
  list.push(record);

  return record;
}
