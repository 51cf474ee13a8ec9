import { ROLE, type User } from './records';
import { forbidden } from './refusals';

export function isManager(user: User): boolean {
  return user.role === ROLE.admin || user.role === ROLE.manager;
}

export function isSupervisor(user: User): boolean {
  return isManager(user) || user.role === ROLE.supervisor;
}

export function requireSupervisor(user: User): void {
  if (!isSupervisor(user)) throw forbidden();
}
