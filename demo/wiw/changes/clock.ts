import type { Account, Punch, Time } from '../records';
import type { Change, World } from '../world';
import { clockRefusal, createTime, editTime, lapsesAt } from './times';

export type Coordinates = [latitude: number, longitude: number];

export interface PunchDetails {
  /** Now, unless given. */
  at?: number;
  coordinates?: Coordinates;
  accuracy?: number;
  altitude?: number;
  notes?: string;
}

export type Work = Pick<Time, 'user_id'> &
  Partial<Pick<Time, 'shift_id' | 'location_id' | 'position_id' | 'site_id'>>;

const PUNCH_TYPE = { in: 1, out: 2 };

export function clockIn(world: World, work: Work, details: PunchDetails, actorId: number): Time {
  const at = punchTime(details);
  if (isClockedIn(world.account, work.user_id, at)) throw clockRefusal(world, 'Already clocked in');

  const fields = { ...work, start_time: at, end_time: null, notes: details.notes ?? '' };

  return withPunch(world, PUNCH_TYPE.in, { ...details, at }, (quiet) => createTime(quiet, fields, actorId));
}

export function clockOut(world: World, userId: number, details: PunchDetails, actorId: number): Time {
  const at = punchTime(details);
  const time = getRunningTime(world, userId, at);
  const fields = { end_time: at, notes: [time.notes, details.notes].filter(Boolean).join('\n') };

  return withPunch(world, PUNCH_TYPE.out, { ...details, at }, (quiet) =>
    editTime(quiet, time, fields, actorId),
  );
}

export function isClockedIn(account: Account, userId: number, at: number): boolean {
  return account.times.some((time) => isOpenFor(userId, time) && at < lapsesAt(account, time));
}

/** The entry that a clock-out would end. One that a later entry has followed stays open until it is edited. */
export function getRunningTime(world: World, userId: number, at: number): Time {
  const { account, quirks } = world;
  const own = account.times
    .filter((time) => time.user_id === userId)
    .sort((one, other) => one.start_time - other.start_time);

  // Someone who clocks in long after a shift has ended must still be able to clock out.
  const isRunning = (time: Time) =>
    at < lapsesAt(account, time) ||
    (time === own.at(-1) && (quirks.clocksOutLapsedTimes || time.start_time >= lapsesAt(account, time)));

  const time = own.findLast((candidate) => candidate.end_time === null && isRunning(candidate));
  if (!time) throw clockRefusal(world, 'Not clocked in');

  return time;
}

function isOpenFor(userId: number, time: Time): boolean {
  return time.user_id === userId && time.end_time === null;
}

function punchTime({ at = Date.now() }: PunchDetails): number {
  return Math.floor(at / 1000) * 1000;
}

/** Holds the announcement back, so that whoever hears of the entry finds its punch too. */
function withPunch(
  world: World,
  type: number,
  details: PunchDetails & { at: number },
  write: (quiet: World) => Time,
): Time {
  const changes: Change[] = [];
  const time = write({ ...world, announce: (change) => changes.push(change) });

  world.account.punches.push(buildPunch(world.account, time, type, details));
  for (const change of changes) world.announce(change);

  return time;
}

function buildPunch(
  account: Account,
  time: Time,
  type: number,
  details: PunchDetails & { at: number },
): Punch {
  const { at, coordinates = [0, 0], accuracy = 0, altitude = 0, notes = '' } = details;

  return {
    id: account.nextId++,
    time_id: time.id,
    user_id: time.user_id,
    location_id: time.location_id,
    site_id: time.site_id,
    type,
    latitude: coordinates[0],
    longitude: coordinates[1],
    accuracy,
    altitude,
    notes,
    created_at: at,
    updated_at: at,
  };
}
