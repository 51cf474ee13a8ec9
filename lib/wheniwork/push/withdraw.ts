import type { Tx } from '@/db/transact';
import { closeRequest } from '@/lib/doctor-requests/close/close';
import { getRequest } from '@/lib/doctor-requests/request';
import type { Message } from '@/lib/outbox/message';
import { findSubject, readPush, type Subject } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import { isTyped, withoutBreaks } from '@/lib/time-clock/entries/breaks';
import { findEntry, lockEntry } from '@/lib/time-clock/entry';
import { type SyncedEntry, saveEntry, updateEntry } from '@/lib/time-clock/save';
import { asChanges } from '../listeners/listener';
import { rederive } from '../listeners/notify';
import { timeOffListener } from '../listeners/time-off';
import { undoHandover } from './shifts/undo-handover';
import { withdrawShiftPush } from './shifts/withdraw-shift';

const ADJUSTABLE = ['starts_at', 'ends_at', 'deleted_at', 'breaks_taken'] as const;

const WITHDRAWERS: Record<Subject, (tx: Tx, message: Message) => Promise<void>> = {
  shift: withdrawShiftChange,
  'time off': withdrawTimeOffPush,
  'time entry': withdrawEntryPush,
};

/** After a push has been discarded, Locum's record goes back to what When I Work has. The caller holds the mirror. */
export async function withdrawPush(tx: Tx, message: Message): Promise<void> {
  const subject = findSubject(message);

  if (subject) await WITHDRAWERS[subject](tx, message);
}

async function withdrawShiftChange(tx: Tx, message: Message): Promise<void> {
  const { requestId, bidId } = readPush(message);
  if (requestId) return undoHandover(tx, requestId);

  await withdrawShiftPush(tx, message);

  if (bidId)
    await closeRequest(
      tx,
      { request: await getRequest(tx, bidId), because: 'the handover was undone' },
      new Date(),
    );
}

/** Time off that When I Work has never had is kept, so that the doctor is at least not booked here. */
async function withdrawTimeOffPush(tx: Tx, message: Message): Promise<void> {
  const { wiw_id } = await getRequest(tx, readPush(message).id);

  if (wiw_id) await timeOffListener.apply(tx, asChanges('wiw_requests', [wiw_id]), {});
}

/** An entry that When I Work has never had is kept, since it is a record of work done. */
async function withdrawEntryPush(tx: Tx, message: Message): Promise<void> {
  const { id, was, now } = readPush<SyncedEntry>(message);

  const entry = await lockEntry(tx, id);
  if (!entry?.wiw_id) return;

  // The listener would keep a typed break that When I Work has never shown, beside those that it replaced.
  const typed = withoutBreaks(now.breaks_taken ?? [], was?.breaks_taken ?? []).filter(isTyped);
  if (typed.length > 0)
    await saveEntry(tx, entry, { breaks_taken: withoutBreaks(entry.breaks_taken, typed) });

  await rederive(tx, 'wiw_times', [entry.wiw_id]);

  // The reason for a change that has been undone would be a false flag on the timesheet.
  const restored = await findEntry(tx, entry.id);
  const isUndone = restored && !isSameValue(pick(entry, ADJUSTABLE), pick(restored, ADJUSTABLE));
  if (isUndone) await updateEntry(tx, entry.id, { adjustment: null });
}
