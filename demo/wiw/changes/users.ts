import type { User } from '../records';
import { notFound } from '../refusals';
import type { Change, World } from '../world';
import { releaseShift } from './places';

export function findUser({ account }: World, id: number): User {
  const user = account.users.find((candidate) => candidate.id === id);
  if (!user) throw notFound('user');

  return user;
}

export function editUser(world: World, user: User, fields: Partial<User>, actorId: number): User {
  const before = { ...user };
  Object.assign(user, { updated_at: Date.now() }, fields);

  const action: Change['action'] = user.is_deleted && !before.is_deleted ? 'deleted' : 'updated';
  world.announce({ subject: 'user', action, id: user.id, actorId, before, after: user });

  return user;
}

export function deactivateUser(world: World, user: User, actorId: number): User {
  const now = Date.now();
  const upcoming = world.account.shifts.filter(
    (shift) => shift.user_id === user.id && shift.start_time > now,
  );

  for (const shift of upcoming) releaseShift(world, shift, { actorId, reason: 'drop' });

  return editUser(world, user, { is_active: false, is_deleted: true, deleted_at: now }, actorId);
}
