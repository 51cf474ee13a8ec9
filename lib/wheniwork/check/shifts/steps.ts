// The writes to scratch shifts, each as Locum sends it.

import { Undeliverable } from '@/lib/outbox/message';
import { after, HOUR } from '@/lib/time/spans';
import type { Answer } from '@/lib/wheniwork/api/client';
import { countRowPlaces } from '@/lib/wheniwork/mirror/entities/shifts';
import { buildUpdate, listSideEffects, type ShiftChange } from '@/lib/wheniwork/push/shifts/build-update';
import { fetchLiveShift, type LiveShift } from '@/lib/wheniwork/push/shifts/live-shift';
import type { PlannedBreak } from '@/lib/wheniwork/push/shifts/planned-breaks';
import { describeBreaks } from '@/lib/wheniwork/push/shifts/planned-breaks';
import { SCRATCH_MARK } from '@/lib/wheniwork/scratch';
import { countOf } from '@/lib/words';
import { failProbe } from '../finding';
import { listTestUserIds, SCRATCH_START, type Scratchpad } from '../scratchpad';
import type { Field } from '../writes/records';
import { reportSideEffects } from '../writes/side-effects';
import { tryWrite } from '../writes/try-write';
import { failUnsafe } from './offer';

export const EDITED_NOTES = `${SCRATCH_MARK} Edited.`;

export function getOpenShift({ snapshot }: Scratchpad): LiveShift {
  return snapshot.shifts.find(({ user_id }) => user_id === 0) ?? failProbe('No opening is left.');
}

export function getHeldShift({ snapshot }: Scratchpad): LiveShift {
  return snapshot.shifts.find(({ user_id }) => user_id !== 0) ?? failProbe('Nobody holds an opening.');
}

/** One that has no user is for the test users alone. */
export async function createDraft(
  pad: Scratchpad,
  fields: ShiftChange,
  breaks: PlannedBreak[] = [],
): Promise<void> {
  if (!fields.user_id && pad.isUnsafe) failUnsafe();

  const body = {
    user_id: 0,
    location_id: pad.location.id,
    position_id: pad.positionIds.own,
    site_id: pad.sites[0]?.id ?? 0,
    start_time: SCRATCH_START,
    end_time: after(SCRATCH_START, 8 * HOUR),
    break_time: breaks.reduce((hours, { length, paid }) => (paid ? hours : hours + length / 3600), 0),
    breaks,
    notes: SCRATCH_MARK,
    instances: 1,
    ...(!fields.user_id && { linked_users: listTestUserIds(pad) }),
    ...fields,
    published: false,
  };

  await tryWrite(pad, 'create shift', { body, wanted: { ...body, breaks: describeBreaks(breaks) } });
}

/** A change that Locum makes. It fails wherever Locum's own push would object to the outcome. */
export async function editShift(pad: Scratchpad, shift: LiveShift, change: ShiftChange): Promise<void> {
  const live = await readLive(pad, shift);
  const body = buildUpdate(live, change);

  const wanted = { ...change, breaks: describeBreaks(body.breaks) };
  await tryWrite(pad, 'update shift', { id: shift.id, body, wanted });

  const edited = pad.snapshot.shifts.find(({ id }) => id === shift.id) ?? live;
  reportSideEffects(
    pad,
    listSideEffects(body, live, edited).map((words) => ({ words, isHarmful: true })),
  );
}

export async function setBidding(pad: Scratchpad, shift: LiveShift, isOn: boolean): Promise<void> {
  const wanted = { requires_openshift_approval: isOn };

  await tryWrite(pad, 'update shift', { id: shift.id, body: buildUpdate(shift, wanted), wanted });
}

/** A change that Locum never makes, and that When I Work is free to ignore. */
export async function prepareShift(pad: Scratchpad, shift: LiveShift, change: ShiftChange): Promise<Answer> {
  const body = buildUpdate(await readLive(pad, shift), change);

  return tryWrite(pad, 'update shift', { id: shift.id, body, alongWith: Object.keys(change) as Field[] });
}

export async function setPublished(pad: Scratchpad, { id }: LiveShift, published: boolean): Promise<void> {
  await tryWrite(pad, published ? 'publish' : 'unpublish', {
    id,
    body: { ids: [id] },
    wanted: { published },
    alongWith: published ? ['notified_at'] : [],
  });
}

export function sendAssign(
  pad: Scratchpad,
  { id }: LiveShift,
  userId: number,
  alongWith: Field[] = [],
): Promise<Answer> {
  const body = { user_ids: [String(userId)] };

  return tryWrite(pad, 'assign', { id, body, alongWith: ['user_id', 'instances', ...alongWith] });
}

/** Gives the test user one open place. */
export async function assignPlace(pad: Scratchpad, alongWith: Field[] = []): Promise<void> {
  const places = countPlaces(pad);
  await sendAssign(pad, getOpenShift(pad), pad.user.id, alongWith);

  if (countPlaces(pad, pad.user.id) !== 1) failProbe('The user did not get exactly one opening.');
  if (countPlaces(pad, 0) !== places - 1)
    failProbe(`${countOf(countPlaces(pad, 0), 'opening')} stayed open.`);
}

/** As a draft, in case the place comes back open to everyone. */
export async function unassignPlace(pad: Scratchpad): Promise<void> {
  for (const shift of pad.snapshot.shifts) if (shift.published) await setPublished(pad, shift, false);

  const places = countPlaces(pad);
  const { id } = getHeldShift(pad);
  await tryWrite(pad, 'unassign', {
    id,
    body: { shift_ids: [String(id)] },
    alongWith: ['user_id', 'instances'],
  });

  if (countPlaces(pad, 0) !== places || countPlaces(pad) !== places)
    failProbe('The opening did not come back.');
}

export async function deleteShifts(pad: Scratchpad): Promise<void> {
  for (const { id } of pad.snapshot.shifts) await tryWrite(pad, 'delete shift', { id });
}

/** One user's, or with 0 the open ones, or else all. */
function countPlaces({ snapshot }: Scratchpad, userId?: number): number {
  return snapshot.shifts
    .filter(({ user_id }) => userId === undefined || user_id === userId)
    .reduce((sum, shift) => sum + countRowPlaces(shift), 0);
}

async function readLive({ api }: Scratchpad, { id }: LiveShift): Promise<LiveShift> {
  const { live } = await fetchLiveShift(api, id, new Date()).catch((error) => {
    if (error instanceof Undeliverable) failProbe(error.message);
    throw error;
  });

  return live ?? failProbe('It was not found by its id.');
}
