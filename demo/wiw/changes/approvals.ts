import { APPROVAL_STATUS, type ApprovalRequest } from '../planning-records';
import type { Account, Shift } from '../records';

export function findApprovalRequest(account: Account, shift: Shift): ApprovalRequest | undefined {
  return account.openshiftapprovalrequests.find(({ id }) => id === shift.openshift_approval_request_id);
}

/** WIW opens the request by itself once a shift that needs approval is both open and published. */
export function openApprovalRequest(account: Account, shift: Shift): void {
  if (!shift.requires_openshift_approval || !shift.published || shift.user_id !== 0) return;

  const existing = findApprovalRequest(account, shift);

  if (existing?.status === APPROVAL_STATUS.pending && existing.shift_id === shift.id) return;

  shift.openshift_approval_request_id = account.nextId++;
  account.openshiftapprovalrequests.push({
    id: shift.openshift_approval_request_id,
    shift_id: shift.id,
    creator_id: shift.creator_id,
    status: APPROVAL_STATUS.pending,
    user_requests: [],
    created_at: shift.updated_at,
    updated_at: shift.updated_at,
  });
}

/** After a split, the request and its bids follow the places that are still open. */
export function moveApprovalRequest(account: Account, splitOff: Shift): void {
  const request = findApprovalRequest(account, splitOff);

  if (splitOff.user_id === 0 && request?.status === APPROVAL_STATUS.pending) request.shift_id = splitOff.id;
}

export function closeApprovalRequest(account: Account, shift: Shift, status: number): void {
  const request = findApprovalRequest(account, shift);
  if (request?.status !== APPROVAL_STATUS.pending || request.shift_id !== shift.id) return;

  Object.assign(request, { status, updated_at: Date.now() });
}
