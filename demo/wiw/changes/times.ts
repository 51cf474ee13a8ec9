import { addTime } from '../builders';
import { HOUR } from '../durations';
import { findById } from '../lookup';
import type { Account, Time } from '../records';
import { invalid, notFound, Refusal } from '../refusals';
import type { World } from '../world';

export type NewTime = Partial<Time> & Pick<Time, 'user_id' | 'start_time' | 'end_time'>;

const MISSED_CLOCK_OUT = { afterShift: 9 * HOUR, afterClockIn: 18 * HOUR };

export function findTime({ account }: World, id: number): Time {
  const time = findById(account.times, id);
  if (!time) throw notFound('time');

  return time;
}

export function createTime(world: World, fields: NewTime, actorId: number): Time {
  const { account } = world;
  checkSpan(world, fields);

  const now = Date.now();
  const time = addTime(account, {
    ...findShiftPlace(account, fields.shift_id),
    hourly_rate: findById(account.users, fields.user_id)?.hourly_rate ?? 0,
    creator_id: actorId,
    created_at: now,
    updated_at: now,
    ...fields,
  });

  world.announce({ subject: 'time', action: 'created', id: time.id, actorId, before: {}, after: time });

  return time;
}

export function editTime(world: World, time: Time, fields: Partial<Time>, actorId: number): Time {
  const before = { ...time };
  const after = { ...time, ...fields };

  const isMoved = (['user_id', 'start_time', 'end_time'] as const).some((key) => before[key] !== after[key]);
  if (isMoved) checkSpan(world, after);

  Object.assign(time, { updated_at: Date.now(), modified_by: actorId }, fields);
  world.announce({ subject: 'time', action: 'updated', id: time.id, actorId, before, after: time });

  return time;
}

export function deleteTime(world: World, time: Time, actorId: number): void {
  const { account } = world;

  account.times.splice(account.times.indexOf(time), 1);
  account.punches = account.punches.filter((punch) => punch.time_id !== time.id);
  account.shiftBreaks = account.shiftBreaks.filter((taken) => taken.time_id !== time.id);

  world.announce({ subject: 'time', action: 'deleted', id: time.id, actorId, before: time, after: {} });
}

/** When an entry that was never clocked out stops standing in the way of a new one. */
export function lapsesAt(account: Account, time: NewTime): number {
  const shift = time.shift_id ? findById(account.shifts, time.shift_id) : undefined;

  return shift
    ? shift.end_time + MISSED_CLOCK_OUT.afterShift
    : time.start_time + MISSED_CLOCK_OUT.afterClockIn;
}

export function clockRefusal({ quirks }: World, message: string): Refusal {
  return quirks.clockRefusalsHaveCodes ? invalid(message) : new Refusal(400, message);
}

export function findShiftPlace(
  account: Account,
  shiftId = 0,
): Pick<Time, 'location_id' | 'position_id' | 'site_id'> {
  const shift = shiftId ? findById(account.shifts, shiftId) : undefined;
  const { location_id = 0, position_id = 0, site_id = 0 } = shift ?? {};

  return { location_id, position_id, site_id };
}

function checkSpan(world: World, time: NewTime): void {
  if (time.end_time !== null && time.end_time < time.start_time) {
    throw invalid('A time cannot end before it starts');
  }

  if (world.quirks.refusesOverlappingTimes && overlapsAnother(world.account, time)) {
    throw clockRefusal(world, 'That time overlaps another');
  }
}

function overlapsAnother(account: Account, time: NewTime): boolean {
  const now = Date.now();
  // An open entry reaches as far as the present, and has some length from its first moment.
  const getEnd = (entry: NewTime) =>
    entry.end_time ?? Math.max(entry.start_time + 1, Math.min(now, lapsesAt(account, entry)));

  return account.times.some(
    (other) =>
      other.user_id === time.user_id &&
      other.id !== time.id &&
      other.start_time < getEnd(time) &&
      time.start_time < getEnd(other),
  );
}
