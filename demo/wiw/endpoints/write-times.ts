import { z } from 'zod';
import { isClockedIn } from '../changes/clock';
import { checkPeriodOpen } from '../changes/payrolls';
import { clockRefusal, createTime, deleteTime, editTime, findTime } from '../changes/times';
import type { Json } from '../http/answer';
import type { Time } from '../records';
import { invalid } from '../refusals';
import { requireSupervisor } from '../roles';
import { parseInstant } from '../wire/parse-instant';
import { presentTime } from '../wire/present-time';
import { checkRelations, Flag, Id } from './fields';
import { type Call, parseBody, type Route } from './route';

const TimeInput = z
  .object({
    user_id: Id,
    shift_id: Id,
    location_id: Id,
    position_id: Id,
    site_id: Id,
    start_time: z.string(),
    end_time: z.string().nullable(),
    notes: z.string(),
    is_approved: Flag,
  })
  .partial();

export const TIME_WRITE_ROUTES: Route[] = [
  { method: 'POST', path: '/2/times', handle: create },
  { method: 'PUT', path: '/2/times/:id', handle: update },
  { method: 'DELETE', path: '/2/times/:id', handle: remove },
];

function create(call: Call): Json {
  const { world, caller } = call;
  requireSupervisor(caller);

  const { user_id, start_time, end_time = null, ...rest } = readTimeFields(call);
  if (!user_id || start_time === undefined) throw invalid('A time needs user_id and start_time');
  checkPeriodOpen(world, start_time);
  if (end_time === null) checkMayOpen(call, user_id, start_time);

  return {
    time: presentTime(createTime(world, { ...rest, user_id, start_time, end_time }, caller.id), call),
  };
}

function update(call: Call): Json {
  const { world, caller } = call;
  requireSupervisor(caller);

  const time = findTime(world, call.id);
  const fields = readTimeFields(call);
  const { user_id, start_time, end_time } = { ...time, ...fields };
  if (!user_id) throw invalid('A time needs user_id');
  checkPeriodOpen(world, time.start_time, start_time);
  if (end_time === null && time.end_time !== null) checkMayOpen(call, user_id, start_time);

  return { [world.quirks.timeUpdateKey]: presentTime(editTime(world, time, fields, caller.id), call) };
}

function remove({ world, caller, id }: Call): Json {
  requireSupervisor(caller);

  const time = findTime(world, id);
  checkPeriodOpen(world, time.start_time);
  deleteTime(world, time, caller.id);

  return { success: true };
}

function readTimeFields(call: Call): Partial<Time> {
  const { start_time, end_time, ...plain } = parseBody(TimeInput, call.body);
  checkRelations(call, plain);

  return {
    ...plain,
    ...(start_time !== undefined && { start_time: parseInstant(start_time, call.wire.zone) }),
    ...(end_time !== undefined && { end_time: end_time ? parseInstant(end_time, call.wire.zone) : null }),
  };
}

function checkMayOpen({ world }: Call, userId: number, start: number): void {
  if (!world.quirks.createsOpenTimes) throw invalid('A time needs end_time');
  if (isClockedIn(world.account, userId, start)) throw clockRefusal(world, 'Already clocked in');
}
