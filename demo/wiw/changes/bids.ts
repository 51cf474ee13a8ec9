import { APPROVAL_STATUS, type ApprovalRequest } from '../planning-records';
import type { Shift, User } from '../records';
import { invalid, notFound } from '../refusals';
import type { World } from '../world';
import { findApprovalRequest, openApprovalRequest } from './approvals';

/** Bidding twice changes nothing. */
export function placeBid(world: World, shift: Shift, user: User): ApprovalRequest {
  const request = findPendingRequest(world, shift);
  if (findBid(request, user)) return request;

  const now = Date.now();
  request.user_requests.push({
    id: world.account.nextId++,
    user_id: user.id,
    created_at: now,
    deleted_at: null,
  });
  request.updated_at = now;
  world.noteChange();

  return request;
}

/** The bid stays in the list, marked as deleted. */
export function withdrawBid(world: World, shift: Shift, user: User): void {
  const request = findPendingRequest(world, shift);
  const bid = findBid(request, user);
  if (!bid) throw notFound('bid');

  bid.deleted_at = Date.now();
  request.updated_at = bid.deleted_at;
  world.noteChange();
}

function findPendingRequest({ account }: World, shift: Shift): ApprovalRequest {
  // A builder adds a shift without the request that WIW would have opened.
  if (shift.openshift_approval_request_id === 0) openApprovalRequest(account, shift);

  const request = findApprovalRequest(account, shift);
  if (request?.status !== APPROVAL_STATUS.pending || request.shift_id !== shift.id)
    throw invalid('That shift takes no bids');

  return request;
}

function findBid({ user_requests }: ApprovalRequest, user: User) {
  return user_requests.find(({ user_id, deleted_at }) => user_id === user.id && deleted_at === null);
}
