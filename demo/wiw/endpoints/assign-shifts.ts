import { z } from 'zod';
import { findApprovalRequest } from '../changes/approvals';
import { isEligible } from '../changes/eligibility';
import { assignPlace, countPlaces, releaseShift } from '../changes/places';
import { editShift, findShift, notifyShift } from '../changes/shifts';
import type { Json } from '../http/answer';
import type { Shift, User } from '../records';
import { invalid, Refusal } from '../refusals';
import { requireSupervisor } from '../roles';
import { presentApprovalRequest, presentShift } from '../wire/present';
import type { Cause, World } from '../world';
import { Id } from './fields';
import { type Call, parseBody, type Route } from './route';

const AssignBody = z.object({ user_ids: z.array(Id).min(1) });
const UnassignBody = z.object({ shift_ids: z.array(Id).min(1) });

export const SHIFT_ASSIGN_ROUTES: Route[] = [
  { method: 'POST', path: '/2/shifts/:id/assign', handle: assign },
  { method: 'POST', path: '/2/shifts/unassign', handle: unassign },
];

function assign({ world, caller, wire, id, body }: Call): Json {
  requireSupervisor(caller);

  const shift = findShift(world, id);
  const users = parseBody(AssignBody, body).user_ids.map((userId) => findAssignee(world, shift, userId));
  if (users.length > countPlaces(shift)) throw invalid('There are more users than places');

  const request = findApprovalRequest(world.account, shift);
  const cause: Cause = { actorId: caller.id, reason: request ? 'assign-approve' : 'assign' };
  const shifts =
    shift.user_id === 0 ? fill(world, shift, users, cause) : assignHeldShift(world, shift, users, cause);

  return {
    shifts: shifts.map((row) => presentShift(row, wire)),
    openshiftapprovalrequests: request && [presentApprovalRequest(request, shift, wire)],
  };
}

function unassign({ world, caller, wire, body }: Call): Json {
  const shifts = [...new Set(parseBody(UnassignBody, body).shift_ids)].map((id) => findShift(world, id));

  // The account lets employees release their own shifts.
  if (shifts.some((shift) => shift.user_id !== caller.id)) requireSupervisor(caller);

  const opened = new Set(
    shifts.map((shift) => releaseShift(world, shift, { actorId: caller.id, reason: 'drop' })),
  );

  return { shifts: [...opened].map((shift) => presentShift(shift, wire)) };
}

function findAssignee({ account, quirks }: World, shift: Shift, userId: number): User {
  const user = account.users.find(({ id, is_deleted }) => id === userId && !is_deleted);
  if (!user) throw invalid(`Unknown user ${userId}`);

  if (quirks.assignChecksEligibility && !isEligible(account, user, shift)) {
    throw new Refusal(400, 'That user is not eligible for this shift');
  }

  return user;
}

function fill(world: World, shift: Shift, users: User[], cause: Cause): Shift[] {
  const rows: Shift[] = [];
  let open: Shift | undefined = shift;

  for (const user of users) {
    const { assigned, remainder } = assignPlace(world, open ?? shift, user, cause);
    if (world.quirks.assignNotifies) notifyShift(world, assigned, cause);

    rows.push(assigned);
    open = remainder;
  }

  return open && world.quirks.assignAnswersWithRemainder ? [open, ...rows] : rows;
}

function assignHeldShift(world: World, shift: Shift, [user]: User[], cause: Cause): Shift[] {
  const { assignWhenTaken, assignNotifies } = world.quirks;
  if (assignWhenTaken === 'refuse') throw new Refusal(400, 'This shift is no longer open');

  if (assignWhenTaken === 'steal' && user && user.id !== shift.user_id) {
    editShift(world, shift, { user_id: user.id }, cause);
    if (assignNotifies) notifyShift(world, shift, cause);
  }

  return [shift];
}
