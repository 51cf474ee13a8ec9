// Keeps scratch shifts from real doctors, whatever a write turns out to do.
import { sendWrite, type WriteKind } from '@/lib/wheniwork/api/writes';
import type { WiwShift } from '@/lib/wheniwork/mirror/entities/shifts';
import { failProbe } from '../finding';
import { listTestUserIds, type Scratchpad } from '../scratchpad';

/** Refuses a write that would offer the shift to everyone if When I Work mishandled it. */
export function checkSafe(pad: Scratchpad, kind: WriteKind, shift?: WiwShift): void {
  if (!shift) return;

  const isOpen = shift.user_id === 0;
  const isUnsafe =
    (kind === 'publish' && isOpen && !isForTestUsers(pad, shift)) ||
    (kind === 'unassign' && shift.published) ||
    (kind === 'update shift' && shift.published && (isOpen || pad.isUnsafe));

  if (isUnsafe) failUnsafe();
}

export function failUnsafe(): never {
  return failProbe('Not tried: after what went before, real doctors might have been offered the shift.');
}

/** Looks at what a write has left. `before` is the shifts as they were. */
export async function watchOffers(pad: Scratchpad, kind: WriteKind, before: WiwShift[]): Promise<void> {
  const published = pad.snapshot.shifts.filter((shift) => shift.published);
  const onOffer = published.filter((shift) => shift.user_id === 0 && !isForTestUsers(pad, shift));

  // A place that is published along with its assignment is not open to anyone.
  const isPublishedUnasked =
    kind !== 'publish' &&
    !before.some((shift) => shift.published) &&
    published.some((shift) => kind !== 'assign' || shift.user_id === 0);

  if (isPublishedUnasked || onOffer.length > 0) pad.isUnsafe = true;
  if (onOffer.length === 0) return;

  // If this fails, the clean-up tries again and reports it.
  for (const { id } of onOffer) await sendWrite(pad.api, 'delete shift', { id }).catch(() => {});
  failProbe('It left the scratch shift on offer to real doctors, until the check deleted it a moment later.');
}

function isForTestUsers(pad: Scratchpad, { linked_users }: WiwShift): boolean {
  return linked_users?.every((id) => listTestUserIds(pad).includes(id)) ?? false;
}
