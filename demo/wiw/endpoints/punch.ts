import { z } from 'zod';
import { clockIn, clockOut, getRunningTime } from '../changes/clock';
import { checkGeofence } from '../changes/geofence';
import { checkPeriodOpen } from '../changes/payrolls';
import { findShiftPlace } from '../changes/times';
import { findUser } from '../changes/users';
import type { Json } from '../http/answer';
import type { Time } from '../records';
import { forbidden } from '../refusals';
import { isSupervisor } from '../roles';
import { presentUser } from '../wire/present';
import { presentPunches, presentTime } from '../wire/present-time';
import { checkRelations, Id } from './fields';
import { type Call, parseBody, type Route } from './route';

// There is no field for the moment of a punch: it happens when it arrives.
const PunchBody = z.object({
  /** The user's, not an entry's. */
  id: Id.pipe(z.number().positive()),
  notes: z.string().optional(),
  coordinates: z.tuple([z.number().min(-90).max(90), z.number().min(-180).max(180)]).optional(),
  accuracy: z.number().nonnegative().optional(),
  altitude: z.number().optional(),
});

const WorkBody = z.object({ shift_id: Id, location_id: Id, position_id: Id, site_id: Id }).partial();

export const PUNCH_ROUTES: Route[] = [
  { method: 'POST', path: '/2/times/clockin', handle: punchIn },
  { method: 'POST', path: '/2/times/clockout', handle: punchOut },
];

function punchIn(call: Call): Json {
  const { world, caller } = call;
  const { id, ...details } = parseBody(PunchBody, call.body);
  const named = parseBody(WorkBody, call.body);
  authorise(call, id);
  checkRelations(call, named);

  const work = { ...findShiftPlace(world.account, named.shift_id), ...named, user_id: id };
  checkGeofence(world, work, details.coordinates);
  checkPeriodOpen(world, Date.now());

  return answer(call, clockIn(world, work, details, caller.id));
}

function punchOut(call: Call): Json {
  const { world, caller } = call;
  const { id, ...details } = parseBody(PunchBody, call.body);
  authorise(call, id);

  const time = getRunningTime(world, id, Date.now());
  checkGeofence(world, time, details.coordinates);
  checkPeriodOpen(world, time.start_time);

  return answer(call, clockOut(world, id, details, caller.id));
}

function authorise(call: Call, userId: number): void {
  const { world, caller } = call;
  if (userId !== caller.id && !(world.quirks.punchesForOthers && isSupervisor(caller))) throw forbidden();

  checkRelations(call, { user_id: userId });
}

function answer(call: Call, time: Time): Json {
  return {
    time: presentTime(time, call),
    user: presentUser(findUser(call.world, time.user_id), call.wire),
    punches: presentPunches([time], call),
    overtime_alert: false,
  };
}
