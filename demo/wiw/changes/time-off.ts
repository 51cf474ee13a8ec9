import { addTimeOff, toTimeOffStatuses } from '../builders';
import { findById } from '../lookup';
import type { TimeOff } from '../records';
import { notFound } from '../refusals';
import type { World } from '../world';

export function findTimeOff({ account }: World, id: number): TimeOff {
  const request = findById(account.requests, id);
  if (!request) throw notFound('request');

  return request;
}

export function createTimeOff(world: World, fields: Partial<TimeOff>): TimeOff {
  const now = Date.now();
  const request = addTimeOff(world.account, { created_at: now, updated_at: now, ...fields });
  world.noteChange();

  return request;
}

export function editTimeOff(world: World, request: TimeOff, fields: Partial<TimeOff>): TimeOff {
  Object.assign(request, { updated_at: Date.now() }, fields);
  world.noteChange();

  return request;
}

export function decideTimeOff(world: World, request: TimeOff, decision: number): TimeOff {
  return editTimeOff(world, request, toTimeOffStatuses(decision));
}

export function deleteTimeOff(world: World, request: TimeOff): void {
  world.account.requests.splice(world.account.requests.indexOf(request), 1);
  world.noteChange();
}
