import { z } from 'zod';
import { overlaps } from '../changes/eligibility';
import { createTimeOff, decideTimeOff, deleteTimeOff, findTimeOff } from '../changes/time-off';
import { findUser } from '../changes/users';
import type { Json } from '../http/answer';
import { findById } from '../lookup';
import { TIME_OFF_STATUS, type TimeOff } from '../records';
import { invalid, Refusal } from '../refusals';
import { requireSupervisor } from '../roles';
import { parseInstant } from '../wire/parse-instant';
import { presentTimeOff } from '../wire/present';
import type { World } from '../world';
import { checkRelations, Flag, Id } from './fields';
import { type Call, parseBody, type Route } from './route';

const { pending, accepted, cancelled } = TIME_OFF_STATUS;

const NewTimeOff = z.object({
  user_id: Id.refine((id) => id > 0),
  start_time: z.string(),
  end_time: z.string(),
  type_id: Id.optional(),
  paid: Flag.default(false),
  hours: z.number().nonnegative().default(0),
});

const Decision = z.object({ status: z.literal(Object.values(TIME_OFF_STATUS)) });

type Dates = Pick<TimeOff, 'user_id' | 'start_time' | 'end_time'>;

export const TIME_OFF_WRITE_ROUTES: Route[] = [
  { method: 'POST', path: '/2/requests', handle: create, status: 201 },
  { method: 'PUT', path: '/2/requests/:id', handle: decide },
  { method: 'DELETE', path: '/2/requests/:id', handle: remove },
];

function create(call: Call): Json {
  const { world, caller, wire } = call;
  requireSupervisor(caller);

  const input = parseBody(NewTimeOff, call.body);
  const fields = {
    ...input,
    start_time: parseInstant(input.start_time, wire.zone),
    end_time: parseInstant(input.end_time, wire.zone),
  };

  checkRelations(call, fields);
  checkType(world, fields);
  checkDates(world, fields);

  const status = world.quirks.timeOffStartsPending ? pending : accepted;

  return present(call, createTimeOff(world, { ...fields, creator_id: caller.id, status }));
}

function decide(call: Call): Json {
  const { world, caller } = call;
  requireSupervisor(caller);

  const request = findTimeOff(world, call.id);
  const { status } = parseBody(Decision, call.body);

  const isOverruled = request.user_status !== pending && ![cancelled, request.user_status].includes(status);
  if (isOverruled && !world.quirks.changesDecidedTimeOff) throw invalid('That request has been decided');

  return present(call, decideTimeOff(world, request, status));
}

function remove({ world, caller, id }: Call): Json {
  requireSupervisor(caller);

  const request = findTimeOff(world, id);
  if (request.status !== cancelled) throw new Refusal(500, 'Cancel the request first');

  deleteTimeOff(world, request);

  return { success: true };
}

function present({ world, wire }: Call, request: TimeOff): Json {
  return { request: presentTimeOff(request, world.account, wire) };
}

function checkType({ account }: World, { type_id, paid }: { type_id?: number; paid: boolean }): void {
  if (type_id === undefined) return;

  const type = findById(account.requesttypes, type_id);
  if (!type?.enabled || type.is_deleted) throw invalid('Unknown type_id');
  if (!(paid ? type.allow_paid : type.allow_unpaid))
    throw invalid(`That type cannot be ${paid ? 'paid' : 'unpaid'}`);
}

function checkDates(world: World, dates: Dates): void {
  if (dates.end_time <= dates.start_time) throw invalid('Time off must end after it starts');
  if (isBlackedOut(world, dates)) throw invalid('No time off is allowed on those days');

  if (world.quirks.refusesOverlappingTimeOff && overlapsAnother(world, dates))
    throw invalid('That overlaps another request');
}

function isBlackedOut(world: World, dates: Dates): boolean {
  const user = findUser(world, dates.user_id);

  return world.account.annotations.some(
    ({ no_time_off, all_locations, locations, start_date, end_date }) =>
      no_time_off &&
      (all_locations || locations.some((id) => user.locations.includes(id))) &&
      overlaps(dates, { start_time: start_date, end_time: end_date }),
  );
}

function overlapsAnother({ account }: World, dates: Dates): boolean {
  return account.requests.some(
    (other) =>
      other.user_id === dates.user_id &&
      (other.user_status === pending || other.user_status === accepted) &&
      overlaps(other, dates),
  );
}
