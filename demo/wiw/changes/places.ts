import { APPROVAL_STATUS } from '../planning-records';
import type { Shift, User } from '../records';
import { Refusal } from '../refusals';
import type { Cause, World } from '../world';
import { closeApprovalRequest } from './approvals';
import { handoverType, recordHistory } from './history';
import { createShift, deleteShift, editShift } from './shifts';

interface Assignment {
  assigned: Shift;
  /** The row of places still open, if any are. */
  remainder?: Shift;
}

const SAME_WORK = ['start_time', 'end_time', 'location_id', 'position_id', 'site_id', 'published'] as const;

/** Some old rows say 0 and mean 1. */
export function countPlaces(shift: Shift): number {
  return Math.max(shift.instances, 1);
}

export function assignPlace(world: World, open: Shift, user: User, cause: Cause): Assignment {
  if (open.user_id !== 0) throw new Refusal(400, 'This shift is no longer open');

  const place = { user_id: user.id, instances: 1 };
  const rest = { instances: countPlaces(open) - 1 };
  const split: Cause = { ...cause, reason: 'split' };

  if (rest.instances === 0) return { assigned: assignLastPlace(world, open, place, cause) };

  if (world.quirks.splitKeepsId === 'open') {
    return { remainder: editShift(world, open, rest, split), assigned: splitOff(world, open, place, cause) };
  }

  return { remainder: splitOff(world, open, rest, split), assigned: editShift(world, open, place, cause) };
}

export function releaseShift(world: World, shift: Shift, cause: Cause): Shift {
  if (shift.user_id === 0) return shift;

  const twin = world.quirks.releaseMergesPlaces ? findOpenTwin(world, shift) : undefined;
  if (!twin) return editShift(world, shift, { user_id: 0 }, cause);

  deleteShift(world, shift, cause);

  return editShift(world, twin, { instances: countPlaces(twin) + 1 }, cause);
}

function assignLastPlace(world: World, open: Shift, place: Partial<Shift>, cause: Cause): Shift {
  closeApprovalRequest(world.account, open, APPROVAL_STATUS.approved);
  if (!world.quirks.lastPlaceGetsNewId) return editShift(world, open, place, cause);

  deleteShift(world, open, cause);

  return splitOff(world, open, place, cause);
}

function splitOff(world: World, original: Shift, fields: Partial<Shift>, cause: Cause): Shift {
  const { id, created_at, updated_at, ...copied } = structuredClone(original);
  const notified_at = world.quirks.splitCopiesNotice ? original.notified_at : null;

  const shift = createShift(world, { ...copied, notified_at, ...fields }, { ...cause, reason: 'split' });
  if (shift.user_id !== 0) recordHistory(world.account, shift, [handoverType(shift, cause)], cause);

  return shift;
}

function findOpenTwin({ account }: World, shift: Shift): Shift | undefined {
  return account.shifts.find(
    (other) => other.user_id === 0 && SAME_WORK.every((field) => other[field] === shift[field]),
  );
}
