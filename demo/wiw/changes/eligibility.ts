import { type Account, type Shift, TIME_OFF_STATUS, type User } from '../records';

type Span = Pick<Shift, 'start_time' | 'end_time'>;

export function listEligibleUsers(account: Account, shift: Shift): User[] {
  // Narrowed once. Going through a large account's history for each user makes a take time out.
  const meanwhile = {
    ...account,
    shifts: account.shifts.filter((other) => overlaps(other, shift)),
    requests: account.requests.filter((request) => overlaps(request, shift)),
  };

  return account.users.filter((user) => !user.is_deleted && isEligible(meanwhile, user, shift));
}

export function isEligible(account: Account, user: User, shift: Shift): boolean {
  const holdsPosition = shift.position_id === 0 || user.positions.includes(shift.position_id);
  const isOffered = shift.linked_users?.includes(user.id) ?? true;
  const holdsTags = (shift.tags ?? []).every((tag) => user.tags?.includes(tag));
  const isAway = account.requests.some(
    (request) =>
      request.user_id === user.id &&
      request.user_status === TIME_OFF_STATUS.accepted &&
      overlaps(request, shift),
  );

  const isQualified = holdsPosition && holdsTags && isOffered && !user.is_hidden;

  return isQualified && !isAway && !hasClash(account, user.id, shift);
}

export function hasClash(account: Account, userId: number, shift: Span & { id?: number }): boolean {
  return account.shifts.some(
    (other) => other.user_id === userId && other.published && other.id !== shift.id && overlaps(other, shift),
  );
}

export function overlaps(one: Span, other: Span): boolean {
  return one.start_time < other.end_time && other.start_time < one.end_time;
}
