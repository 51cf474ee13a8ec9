import { z } from 'zod';
import { createShift, deleteShift, editShift, findShift, notifyShift } from '../changes/shifts';
import type { Json } from '../http/answer';
import { findById } from '../lookup';
import type { Shift } from '../records';
import { noShift } from '../refusals';
import { requireSupervisor } from '../roles';
import { presentShift } from '../wire/present';
import type { Cause } from '../world';
import { Id } from './fields';
import { type Call, parseBody, type Route } from './route';
import { readShiftFields } from './shift-input';

const NEW_SHIFT: Partial<Shift> = { position_id: 0, site_id: 0, published: false };

const NO_BREAKS: Partial<Shift> = { break_time: 0, breaks: undefined };

const NO_OPTIONS: Partial<Shift> = {
  color: 'cccccc',
  linked_users: null,
  is_shared: false,
  requires_openshift_approval: false,
  shiftchain_key: '',
};

const PublishBody = z.object({ ids: z.array(Id).min(1) });

export const SHIFT_WRITE_ROUTES: Route[] = [
  { method: 'POST', path: '/2/shifts', handle: create },
  { method: 'PUT', path: '/2/shifts/:id', handle: update },
  { method: 'DELETE', path: '/2/shifts/:id', handle: remove },
  { method: 'POST', path: '/2/shifts/publish', handle: (call) => setPublished(call, true) },
  { method: 'POST', path: '/2/shifts/unpublish', handle: (call) => setPublished(call, false) },
  { method: 'POST', path: '/2/shifts/notify/:id', handle: notify },
];

function create(call: Call): Json {
  const cause = authorise(call, 'edit');

  const shifts = [call.body]
    .flat()
    .map((body) => readShiftFields(call, body))
    .map((fields) => presentShift(createShift(call.world, { ...NEW_SHIFT, ...fields }, cause), call.wire));

  return Array.isArray(call.body) ? { shifts } : { shift: shifts[0] };
}

function update(call: Call): Json {
  const cause = authorise(call, 'edit');
  const shift = findShift(call.world, call.id);
  const { updateDropsBreaks, updateResetsOptions } = call.world.quirks;

  const omitted = { ...(updateDropsBreaks && NO_BREAKS), ...(updateResetsOptions && NO_OPTIONS) };
  const fields = { ...omitted, ...readShiftFields(call, call.body, shift) };

  return { shift: presentShift(editShift(call.world, shift, fields, cause), call.wire) };
}

function remove(call: Call): Json {
  const cause = authorise(call, 'delete');
  const { shifts } = call.world.account;

  const shift = findById(shifts, call.id);
  if (!shift) throw noShift(404);

  // Any value of `chain`, even "false", takes the rest of the series too.
  const key = call.query.text('chain') && shift.shiftchain_key;
  const toDelete = key
    ? shifts.filter((other) => other.shiftchain_key === key && other.start_time >= shift.start_time)
    : [shift];

  for (const each of toDelete) deleteShift(call.world, each, cause);

  return { success: true, deleted: toDelete.map(({ id }) => id) };
}

function setPublished(call: Call, published: boolean): Json {
  const { world } = call;
  const cause = authorise(call, published ? 'publish' : 'unpublish');
  const shifts = [...new Set(parseBody(PublishBody, call.body).ids)].map((id) => findShift(world, id));

  for (const shift of shifts.filter((candidate) => candidate.published !== published)) {
    editShift(world, shift, { published }, cause);
    if (published && world.quirks.publishNotifies) notifyShift(world, shift, cause);
  }

  if (world.quirks.publishAnswer === 'success') return { success: true };

  return { shifts: shifts.map((shift) => presentShift(shift, call.wire)) };
}

function notify(call: Call): Json {
  const cause = authorise(call, 'edit');
  notifyShift(call.world, findShift(call.world, call.id), cause);

  return { success: true, email: 1, sms: 0 };
}

function authorise({ caller }: Call, reason: Cause['reason']): Cause {
  requireSupervisor(caller);

  return { actorId: caller.id, reason };
}
