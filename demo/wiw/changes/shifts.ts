import { addShift } from '../builders';
import { findById } from '../lookup';
import { APPROVAL_STATUS } from '../planning-records';
import type { Shift } from '../records';
import { noShift } from '../refusals';
import type { Cause, World } from '../world';
import { closeApprovalRequest, moveApprovalRequest, openApprovalRequest } from './approvals';
import { listHistoryTypes, recordHistory } from './history';
import { cancelSwaps, SWAP_TERMS } from './swaps';

export function findShift(world: World, id: number): Shift {
  const shift = findById(world.account.shifts, id);
  if (!shift) throw noShift(world.quirks.missingShiftStatus);

  return shift;
}

export function createShift(world: World, fields: Partial<Shift>, cause: Cause): Shift {
  const { actorId } = cause;
  const now = Date.now();
  const shift = addShift(world.account, { creator_id: actorId, created_at: now, updated_at: now, ...fields });

  if (cause.reason === 'split') moveApprovalRequest(world.account, shift);
  openApprovalRequest(world.account, shift);
  recordHistory(world.account, shift, ['created'], cause);
  world.announce({ subject: 'shift', action: 'created', id: shift.id, actorId, before: {}, after: shift });

  return shift;
}

export function editShift(world: World, shift: Shift, fields: Partial<Shift>, cause: Cause): Shift {
  const { actorId } = cause;
  const before = { ...shift };
  Object.assign(shift, findConsequences(world, shift, fields), fields);

  if (before.user_id === 0 && shift.user_id !== 0) {
    closeApprovalRequest(world.account, shift, APPROVAL_STATUS.approved);
  }

  if (!shift.requires_openshift_approval)
    closeApprovalRequest(world.account, shift, APPROVAL_STATUS.cancelled);
  if (SWAP_TERMS.some((field) => before[field] !== shift[field])) cancelSwaps(world.account, shift);

  openApprovalRequest(world.account, shift);
  recordHistory(world.account, shift, listHistoryTypes(before, shift, cause), cause);
  world.announce({ subject: 'shift', action: 'updated', id: shift.id, actorId, before, after: shift });

  return shift;
}

export function notifyShift(world: World, shift: Shift, cause: Cause): Shift {
  return editShift(world, shift, { notified_at: Date.now() }, cause);
}

export function deleteShift(world: World, shift: Shift, cause: Cause): void {
  const { account } = world;
  const { actorId } = cause;

  account.shifts.splice(account.shifts.indexOf(shift), 1);
  account.deletedShifts.push({ ...shift, deleted_at: Date.now() });

  cancelSwaps(account, shift);
  closeApprovalRequest(account, shift, APPROVAL_STATUS.cancelled);
  recordHistory(account, shift, ['deleted'], cause);
  world.announce({ subject: 'shift', action: 'deleted', id: shift.id, actorId, before: shift, after: {} });
}

/** The fields that WIW changes by itself along with an edit. */
function findConsequences({ quirks }: World, shift: Shift, fields: Partial<Shift>): Partial<Shift> {
  const now = Date.now();
  const { user_id, published } = { ...shift, ...fields };
  const changesHands = user_id !== shift.user_id;
  const changesBreakTime = (fields.break_time ?? shift.break_time) !== shift.break_time;

  return {
    updated_at: now,
    ...(published !== shift.published && { published_date: published ? now : null }),
    ...(changesBreakTime && shift.breaks && { breaks: undefined }),
    ...(changesHands && { acknowledged: false, acknowledged_at: null }),
    ...(changesHands && quirks.handoverClearsNotice && { notified_at: null }),
  };
}
