import type { Json } from '../http/answer';
import type { Shift } from '../records';
import { isManager, isSupervisor } from '../roles';
import { presentShift, presentSwap } from '../wire/present';
import type { Call } from './route';
import { included, sideLoads } from './side-loads';
import {
  cutToLongestRange,
  daysFromNow,
  echo,
  LONGEST_RANGE,
  readWindow,
  touches,
  type Window,
} from './window';

export function listShifts(call: Call): Json {
  const { account, quirks } = call.world;

  const asked = readWindow(call, daysFromNow(0, 3));
  const isTooWide = asked.end - asked.start > LONGEST_RANGE;
  if (isTooWide && quirks.wideRange === 'empty') return { ...echo(call, asked), shifts: [] };

  const window = cutToLongestRange(asked);
  const isAskedFor = shiftFilter(call);
  const matching = account.shifts.filter(
    (shift) => touches(call, window, shift.start_time, shift.end_time) && isAskedFor(shift),
  );

  // `limit` is not a page size: nothing says that rows were left off, and nothing fetches them.
  const cap = Math.min(call.query.number('limit') ?? Infinity, quirks.rowCap ?? Infinity);
  const shifts = inOrder(call, matching).slice(0, cap);

  return {
    ...echo(call, window),
    shifts: shifts.map((shift) => presentListed(call, shift)),
    ...sideLoads(call, shifts),
    ...(call.query.flag('include_swaps') && sideLoadSwaps(call, shifts)),
    ...(call.query.flag('deleted') && { deleted_ids: deletedIds(call, window) }),
  };
}

/** A flag that the caller's role does not allow is ignored, not refused. */
function shiftFilter({ query, caller }: Call): (shift: Shift) => boolean {
  const hasUser = query.filter('user_id');
  const hasLocation = query.filter('location_id');
  const hasPosition = query.filter('position_id');

  const drafts = query.flag('unpublished') && isSupervisor(caller);
  const onlyOpen = query.flag('include_onlyopen');
  const open = onlyOpen || query.flag('include_open') || query.flag('include_allopen');
  const openAnywhere = query.flag('include_allopen') && isManager(caller);
  const assignedAnywhere = query.flag('all_locations') || (query.text('location_id') && isManager(caller));

  return (shift) => {
    if (!shift.published && !drafts) return false;
    if (!hasLocation(shift.location_id) || !hasPosition(shift.position_id)) return false;

    const isOwnSchedule = caller.locations.includes(shift.location_id);
    if (shift.user_id === 0) return Boolean(open && (openAnywhere || isOwnSchedule));

    return Boolean(!onlyOpen && hasUser(shift.user_id) && (assignedAnywhere || isOwnSchedule));
  };
}

function inOrder({ query }: Call, shifts: Shift[]): Shift[] {
  const byUser = query.flag('shift_sort');
  if (byUser === undefined) return shifts;

  const field = byUser ? 'user_id' : 'start_time';

  return shifts.toSorted((one, other) => one[field] - other[field]);
}

function presentListed({ caller, wire }: Call, shift: Shift): Json {
  const json = presentShift(shift, wire);

  return isManager(caller) || caller.locations.includes(shift.location_id)
    ? json
    : { ...json, readonly: true };
}

function sideLoadSwaps(call: Call, shifts: Shift[]): Json {
  const ids = new Set(shifts.map(({ id }) => id));
  const swaps = call.world.account.swaps.filter((swap) => ids.has(swap.shift_id));

  return included(call, { swaps: swaps.map((swap) => presentSwap(swap, call.wire)) });
}

function deletedIds(call: Call, window: Window): (number | string)[] {
  const { account, quirks } = call.world;

  return account.deletedShifts
    .filter((shift) =>
      quirks.deletedIds === 'scheduled-in-window'
        ? touches(call, window, shift.start_time, shift.end_time)
        : touches(call, window, shift.deleted_at, shift.deleted_at),
    )
    .map(({ id }) => (quirks.deletedIdsAsStrings ? String(id) : id));
}
