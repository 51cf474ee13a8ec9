import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Person } from '@/lib/people/person';
import type { Refusal } from '@/lib/refusal';
import { before, DAY, MINUTE } from '@/lib/time/spans';
import { clockIn } from './clock-in';
import { clockOut } from './clock-out';
import { lockClock, type Punch, toSecond } from './entry';
import type { PunchRequest } from './punch-request';
import { type ClockCode, refuse } from './refusals';
import { followEntry } from './save';
import { fencesOf, whereaboutsOf } from './verdict';

/** A punch that took longer than this to arrive was made offline, whatever it says. */
const PROMPT = MINUTE;
const OLDEST = 60 * DAY;

/** Null when the punch only repeated what was already so. */
export type PunchResult = { punch: Punch | null } | Refusal<ClockCode>;

/**
 * Records a punch, in Locum first and for certain. Safe to repeat.
 *
 * A doctor who is online can be told no. One who punched offline has long since put the phone away, so their punch is
 * kept whatever has happened meanwhile, and flagged.
 */
export async function recordPunch(
  tx: Tx,
  acting: Acting,
  doctor: Person,
  request: PunchRequest,
): Promise<PunchResult> {
  const { now } = acting;
  await lockClock(tx);

  const repeated = await tx
    .selectFrom('punches')
    .select('id')
    .where('key', '=', request.key)
    .executeTakeFirst();
  if (repeated) return { punch: null };

  const at = toSecond(new Date(Math.min(request.at, now.getTime())));
  if (at < before(now, OLDEST)) return refuse('too_old');

  const isOffline = request.isOffline || at < before(now, PROMPT);
  const attempt = { doctor, shiftId: request.shiftId, at, isOffline, note: request.note };

  const change = await (request.direction === 'in' ? clockIn : clockOut)(tx, acting, attempt);
  if (typeof change === 'string') return refuse(change);
  if (change === null) return { punch: null };

  const { shift_id, id: entry_id } = change.after;
  const fence = (await fencesOf(tx, shift_id ? [shift_id] : [])).get(shift_id);

  const punch = await tx
    .insertInto('punches')
    .values({
      key: request.key,
      entry_id,
      direction: request.direction,
      punched_at: at,
      received_at: now,
      is_offline: isOffline,
      note: request.note,
      ...whereaboutsOf(request.position, fence),
    })
    .returningAll()
    .executeTakeFirstOrThrow();

  await followEntry(tx, acting, { ...change, punchId: punch.id });
  return { punch };
}
