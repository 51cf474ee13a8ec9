import { isUndecided } from '../changes/swaps';
import type { Call, Route } from '../endpoints/route';
import { sideLoads } from '../endpoints/side-loads';
import { ALL_TIME, readDays, readWindow, touches, type Window } from '../endpoints/window';
import type { ApprovalRequest, Swap } from '../planning-records';
import type { Shift, TimeOff } from '../records';
import { invalid } from '../refusals';
import { presentApprovalRequest, presentSwap, presentTimeOff } from '../wire/present';
import { entityRoutes } from './entity';

export const REQUEST_ROUTES: Route[] = [
  ...entityRoutes({
    name: 'requests',
    records: (account) => account.requests,
    filter: timeOffFilter,
    paging: ({ world: { quirks } }) => ({
      firstPage: quirks.timeOffFirstPage,
      defaultLimit: 5,
      maxLimit: 200,
      total: quirks.timeOffTotal,
    }),
    present: (request, { world, wire }) => presentTimeOff(request, world.account, wire),
    alongside: (requests, call) => sideLoads(call, requests),
  }),
  ...entityRoutes({
    name: 'requesttypes',
    listKey: 'request-types',
    records: (account) => account.requesttypes,
    present: (type, { wire }) => wire.record(type, {}, 'iso'),
  }),
  ...entityRoutes({
    name: 'swaps',
    records: (account) => account.swaps,
    filter: swapFilter,
    paging: () => ({ firstPage: 1, defaultLimit: 10 }),
    present: (swap, { wire }) => presentSwap(swap, wire),
    alongside: (swaps, call) => sideLoads(call, swaps),
  }),
  ...entityRoutes({
    name: 'openshiftapprovalrequests',
    records: (account) => account.openshiftapprovalrequests,
    filter: (call) => shiftInWindow(call, readDays(call, ALL_TIME)),
    paging: () => ({ firstPage: 0, defaultLimit: 10 }),
    present: (request, call) => presentApprovalRequest(request, findRequestShift(call, request), call.wire),
  }),
];

function timeOffFilter(call: Call): (request: TimeOff) => boolean {
  const { query, world } = call;
  const upcoming = { start: Date.now(), end: Infinity };
  const window = readDays(call, world.quirks.timeOffWithoutRange === 'all' ? ALL_TIME : upcoming);

  const hasUser = query.filter('user_id');
  const hasLocation = query.filter('location_id');
  const hasStatus = query.filter('status');
  const hasType = query.filter('type');
  const sinceId = query.number('since_id') ?? 0;
  const maxId = query.number('max_id') ?? Infinity;

  const userIds = new Set(
    world.account.users
      .filter((user) => !user.is_deleted || query.flag('include_deleted_users'))
      .filter((user) => hasUser(user.id) && hasLocation(...user.locations))
      .map((user) => user.id),
  );

  return (request) =>
    userIds.has(request.user_id) &&
    touches(call, window, request.start_time, request.end_time) &&
    hasStatus(request.status) &&
    hasType(request.type_id) &&
    request.id > sinceId &&
    request.id <= maxId;
}

function swapFilter(call: Call): (swap: Swap) => boolean {
  const { query } = call;
  if (Boolean(query.text('start')) !== Boolean(query.text('end')))
    throw invalid('Send start and end, or neither');

  const isInWindow = shiftInWindow(call, readWindow(call, ALL_TIME));
  const hasUser = query.filter('user_id');
  const hasShift = query.filter('shift_id');
  const hasStatus = query.filter('status');
  const hasType = query.filter('type');

  return (swap) =>
    hasUser(swap.user_id) &&
    hasShift(swap.shift_id) &&
    hasStatus(swap.status) &&
    hasType(swap.type) &&
    (isUndecided(swap) || !query.flag('open_only')) &&
    isInWindow(swap);
}

/** A request whose shift is gone is placed by the time when it was made. */
function shiftInWindow(call: Call, window: Window): (request: Swap | ApprovalRequest) => boolean {
  const shifts = new Map(call.world.account.shifts.map((shift) => [shift.id, shift]));

  return ({ shift_id, created_at }) => {
    const shift = shifts.get(shift_id);

    return touches(call, window, shift?.start_time ?? created_at, shift?.end_time ?? created_at);
  };
}

function findRequestShift({ world }: Call, request: ApprovalRequest): Shift | undefined {
  return world.account.shifts.find(({ id }) => id === request.shift_id);
}
