import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { schedulePunchPush } from '@/lib/outbox/pushes';
import type { Person } from '@/lib/people/person';
import type { Refusal } from '@/lib/refusal';
import { after, before, DAY, MINUTE, SECOND } from '@/lib/time/spans';
import type { Attempt, Effect, Placement } from './attempt';
import { clockIn } from './clock-in';
import { clockOut } from './clock-out';
import { refreshClocking } from './clocking';
import { lockClocks } from './entries/locks';
import { type Punch, toSecond } from './entry';
import { punchBreak } from './punch-break';
import type { PunchRequest } from './punch-request';
import { isOfBreak } from './punches/stints';
import { type ClockCode, refuse } from './refusals';
import { pushEntry } from './save';
import { judgePosition, loadFences, type Whereabouts } from './verdict';

/** A punch that took longer than this to arrive was made offline, whatever it says. */
const PROMPT = MINUTE;
const OLDEST = 60 * DAY;

/** How long a punch's push waits for its position, which the system of record takes only with the punch. */
const LOCATING = 30 * SECOND;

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
  await lockClocks(tx, [doctor.id]);

  const repeated = await tx
    .selectFrom('punches')
    .innerJoin('time_entries', 'time_entries.id', 'punches.entry_id')
    .selectAll('punches')
    .select(['doctor_id', 'shift_id'])
    .where('key', '=', request.key)
    .executeTakeFirst();
  if (repeated)
    return { punch: repeated.doctor_id === doctor.id ? await attachPosition(tx, repeated, request) : null };

  const at = toSecond(new Date(Math.min(request.at, now.getTime())));
  if (at < before(now, OLDEST)) return refuse('too_old');

  const isOffline = request.isOffline || at < before(now, PROMPT);
  const attempt = { doctor, shiftId: request.shiftId, at, isOffline, note: request.note };

  const placement = await attemptPunch(tx, acting, attempt, request);
  if (typeof placement === 'string') return refuse(placement);
  if (placement === null) return { punch: null };

  const punch = await tx
    .insertInto('punches')
    .values({
      key: request.key,
      entry_id: placement.after.id,
      named_shift_id: request.shiftId,
      direction: request.direction,
      punched_at: at,
      received_at: now,
      is_offline: isOffline,
      note: request.note,
      ...(await locate(tx, placement.after.shift_id, request)),
    })
    .returningAll()
    .executeTakeFirstOrThrow();

  await followPlacement(tx, acting, placement, punch);
  if (request.isLocating && !request.position)
    await schedulePunchPush(tx, punch, after(new Date(), LOCATING));

  return { punch };
}

function attemptPunch(
  tx: Tx,
  acting: Acting,
  attempt: Attempt,
  { direction }: PunchRequest,
): Promise<Effect> {
  if (direction === 'in') return clockIn(tx, acting, attempt);

  return direction === 'out' ? clockOut(tx, acting, attempt) : punchBreak(tx, acting, attempt, direction);
}

/** The phone sends a punch at once, and again when it has found its position. The first position stands. */
async function attachPosition(
  tx: Tx,
  punch: Punch & { shift_id: number | null },
  request: PunchRequest,
): Promise<Punch | null> {
  if (punch.latitude !== null || request.isLocating) return null;

  await schedulePunchPush(tx, punch, new Date());
  if (!request.position) return null;

  return tx
    .updateTable('punches')
    .set(await locate(tx, punch.shift_id, request))
    .where('id', '=', punch.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

async function locate(tx: Tx, shiftId: number | null, { position }: PunchRequest): Promise<Whereabouts> {
  return judgePosition(
    position,
    shiftId && position ? (await loadFences(tx, [shiftId])).get(shiftId) : undefined,
  );
}

async function followPlacement(
  tx: Tx,
  { mode, now }: Acting,
  placement: Placement,
  punch: Punch,
): Promise<void> {
  const own = { ...placement, punchId: isOfBreak(punch) ? undefined : punch.id };

  // An entry gives up its hours before a new one takes them, since the system of record may refuse an overlap.
  const changes = [own, ...(placement.alongside ?? [])].sort((a, b) => Number(!a.before) - Number(!b.before));

  await refreshClocking(tx, [...new Set(changes.flatMap(({ after }) => after.shift_id ?? []))], now);

  // A break that has come before its clock-in is no time to send yet.
  const isOnlyBreak =
    isOfBreak(punch) && !own.after.wiw_id && own.after.ends_at?.getTime() === own.after.starts_at.getTime();
  for (const change of isOnlyBreak ? [] : changes) await pushEntry(tx, mode, change);
}
