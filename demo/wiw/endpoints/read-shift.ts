import { listEligibleUsers } from '../changes/eligibility';
import { findShift } from '../changes/shifts';
import { DAY } from '../durations';
import type { Json } from '../http/answer';
import type { HistoryEntry, Shift } from '../records';
import { forbidden } from '../refusals';
import { presentShift, presentUser } from '../wire/present';
import type { Call, Route } from './route';
import { sideLoads } from './side-loads';

const HISTORY_SPAN = 90 * DAY;

export const SHIFT_READ_ROUTES: Route[] = [
  { method: 'GET', path: '/2/shifts/eligible', handle: listEligible },
  { method: 'GET', path: '/2/shifts/:id', handle: showShift },
  { method: 'GET', path: '/2/shifts/:id/history', handle: showHistory },
];

function showShift(call: Call): Json {
  const shift = findShift(call.world, call.id);

  return { shift: presentShift(shift, call.wire), ...sideLoads(call, [shift]) };
}

function listEligible({ world, wire, query }: Call): Json {
  if (!world.quirks.allowsEligibleList) throw forbidden();

  const shift = findShift(world, Number(query.text('id')));
  const users = listEligibleUsers(world.account, shift);

  return { users: users.map((user) => presentUser(user, wire)) };
}

function showHistory(call: Call): Json {
  const shift = findDeleted(call) ?? findShift(call.world, call.id);
  const history = shift.start_time < Date.now() - HISTORY_SPAN ? [] : listHistory(call, shift);

  return {
    shift: presentShift(shift, call.wire),
    history: history.map((entry) => presentEntry(call, entry)),
  };
}

/** The history of a shift that was open when deleted is lost with it. */
function findDeleted({ world, query, id }: Call): Shift | undefined {
  if (!query.flag('include_deleted')) return undefined;

  return world.account.deletedShifts.find((shift) => shift.id === id && shift.user_id !== 0);
}

/** Newest first, under an entry for the present state. */
function listHistory({ world }: Call, shift: Shift): HistoryEntry[] {
  const recorded = world.account.history.filter((entry) => entry.shift_id === shift.id).reverse();

  const current = {
    shift_id: shift.id,
    type: 'current',
    reason: '',
    actor_id: recorded[0]?.actor_id ?? shift.creator_id,
    user_id: shift.user_id,
    at: shift.updated_at,
  };

  return [current, ...recorded];
}

/** People appear by name, never by id. */
function presentEntry({ world, wire }: Call, entry: HistoryEntry): Json {
  const findName = (id: number) => {
    const user = world.account.users.find((candidate) => candidate.id === id);

    return user && `${user.first_name} ${user.last_name}`;
  };

  return {
    type: entry.type,
    attributes: {
      actor: findName(entry.actor_id) ?? '',
      user: findName(entry.user_id),
      at: wire.date(entry.at),
      reason: entry.reason || undefined,
    },
  };
}
