import { addAvailability } from '../builders';
import { findById } from '../lookup';
import type { AvailabilityEvent } from '../planning-records';
import { notFound } from '../refusals';
import type { World } from '../world';

export function createAvailability(world: World, fields: Partial<AvailabilityEvent>): AvailabilityEvent {
  const now = Date.now();
  const event = addAvailability(world.account, { created_at: now, updated_at: now, ...fields });
  world.noteChange();

  return event;
}

export function deleteAvailability(world: World, id: number): void {
  const events = world.account.availabilityevents;
  const event = findById(events, id);
  if (!event) throw notFound('availability event');

  events.splice(events.indexOf(event), 1);
  world.noteChange();
}
