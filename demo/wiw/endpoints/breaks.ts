import { z } from 'zod';
import { isRunning } from '../break-span';
import { createBreak, deleteBreak, findBreak } from '../changes/breaks';
import { checkPeriodOpen } from '../changes/payrolls';
import { findTime } from '../changes/times';
import { type Paging, paginate } from '../entities/paging';
import type { Json } from '../http/answer';
import type { ApiRequest } from '../http/request';
import { findById } from '../lookup';
import { BREAK_TYPE, type ShiftBreak } from '../records';
import { forbidden, invalid } from '../refusals';
import { parseInstant } from '../wire/parse-instant';
import { presentBreak } from '../wire/present-break';
import type { World } from '../world';
import { Id } from './fields';
import { type Call, parseBody, type Route } from './route';

const Instant = z.iso.datetime({ offset: true }).transform((text) => parseInstant(text, 'utc'));

const BreakInput = z.object({
  timeId: Id,
  start: Instant.optional(),
  end: Instant.optional(),
  length: z.int().nonnegative().optional(),
  type: z.literal([BREAK_TYPE.paid, BREAK_TYPE.unpaid]).optional(),
});

const PAGING: Paging = { firstPage: 0, defaultLimit: Number.MAX_SAFE_INTEGER };

export const BREAK_ROUTES: Route[] = [
  { method: 'GET', path: '/v3/shift-breaks', admit, handle: list },
  { method: 'POST', path: '/v3/shift-breaks', admit, handle: create, status: 201 },
  { method: 'GET', path: '/v3/shift-breaks/:id', admit, handle: show },
  { method: 'DELETE', path: '/v3/shift-breaks/:id', admit, handle: remove, status: 204 },
];

function admit({ quirks }: World, { headers }: ApiRequest): void {
  if (!quirks.allowsBreaks) throw forbidden('This account does not record breaks.');
  if (headers['w-userid'] === undefined) throw invalid('The W-UserId header is required');
}

/** Nothing in the answer says whether there are more. */
function list(call: Call): Json {
  const { world } = call;
  const { rows } = paginate(call, world.account.shiftBreaks.filter(breakFilter(call)), PAGING);

  return {
    data: rows.slice(0, world.quirks.breakRowCap ?? undefined).map((row) => presentBreak(row, world)),
  };
}

function show({ world, id }: Call): Json {
  return { data: presentBreak(findBreak(world, id), world) };
}

function create({ world, caller, body }: Call): Json {
  const { timeId, ...fields } = parseBody(BreakInput, body);

  const time = findById(world.account.times, timeId);
  if (!time) throw forbidden();
  checkPeriodOpen(world, time.start_time, fields.start ?? time.start_time);

  return { data: presentBreak(createBreak(world, time, fields, caller.id), world) };
}

function remove({ world, id }: Call): Json {
  const taken = findBreak(world, id);
  const time = findTime(world, taken.time_id);

  checkPeriodOpen(world, time.start_time, taken.start ?? time.start_time);
  deleteBreak(world, taken);

  return {};
}

/** A break that lacks the instant which a filter asks about does not pass it. */
function breakFilter({ world, query }: Call): (taken: ShiftBreak) => boolean {
  const timeIds = query.text('timeId') ? new Set(query.numbers('timeId')) : undefined;
  const hasUser = query.filter('userId');
  const from = query.instant('startTime');
  const until = query.instant('endTime');
  const isEnded = query.flag('ended');

  const isBefore = (one: number | null, other: number | null) =>
    one !== null && other !== null && (one < other || (one === other && world.quirks.inclusiveEdges));

  return (taken) =>
    (timeIds?.has(taken.time_id) ?? true) &&
    hasUser(findById(world.account.times, taken.time_id)?.user_id ?? 0) &&
    (from === undefined || isBefore(from, taken.start)) &&
    (until === undefined || isBefore(taken.end, until)) &&
    (isEnded === undefined || isEnded !== isRunning(taken));
}
