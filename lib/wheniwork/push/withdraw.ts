import type { Tx } from '@/db/transact';
import { notifyPeople } from '@/lib/notices/notify';
import type { Message } from '@/lib/outbox/message';
import { findSubject, pushOf, type Subject } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import { checkAssignedDoctor } from '@/lib/shifts/booking/assigned';
import { firstBar } from '@/lib/shifts/booking/check';
import { lockShift, saveShifts } from '@/lib/shifts/save';
import { getShift, isHeld } from '@/lib/shifts/shift';
import { listShiftPushes, type SyncedShift } from '@/lib/shifts/synced';
import { isTyped, withoutBreaks } from '@/lib/time-clock/breaks';
import { findEntry, lockEntry } from '@/lib/time-clock/entry';
import { type SyncedEntry, saveEntry, updateEntry } from '@/lib/time-clock/save';
import { rederive } from '../listeners/notify';

const ADJUSTABLE = ['starts_at', 'ends_at', 'deleted_at', 'breaks_taken'] as const;

const WITHDRAWERS: Record<Subject, (tx: Tx, message: Message) => Promise<void>> = {
  shift: withdrawShiftPush,
  'time entry': withdrawEntryPush,
};

/** After a push has been discarded, Locum's record goes back to what When I Work has. The caller holds the mirror. */
export async function withdrawPush(tx: Tx, message: Message): Promise<void> {
  const subject = findSubject(message);

  if (subject) await WITHDRAWERS[subject](tx, message);
}

async function withdrawShiftPush(tx: Tx, message: Message): Promise<void> {
  const now = new Date();
  const { id, fields, was } = pushOf<SyncedShift>(message);

  const before = await lockShift(tx, id);
  if (!before) return;

  // A shift that When I Work will never get cannot be worked.
  if (!before.wiw_id) {
    if (!was)
      await saveShifts(tx, [{ before, change: { cancelled_at: before.cancelled_at ?? now } }], { now });
    return;
  }

  // The mirror cannot tell whether the shift was approved before, so that much comes from the push.
  const later = (await listShiftPushes(tx, [id])).flatMap((push) => push.fields);
  const undone = fields.filter(
    (field) => (field === 'doctor_id' || field === 'approved_at') && !later.includes(field),
  );
  if (was) await saveShifts(tx, [{ before, change: pick(was, undone) }], { now });

  await rederive(tx, 'wiw_shifts', [before.wiw_id]);

  // Its doctor may have been booked elsewhere on the strength of the change that is now undone.
  const restored = await getShift(tx, id);
  if (isHeld(restored) && firstBar(await checkAssignedDoctor(tx, restored))) {
    const about = { shiftId: id, cause: 'discarded change' } as const;
    await notifyPeople(tx, [{ kind: 'barred-booking', to: 'office', about, isUrgent: true }]);
  }
}

/** An entry that When I Work has never had is kept, since it is a record of work done. */
async function withdrawEntryPush(tx: Tx, message: Message): Promise<void> {
  const { id, was, now } = pushOf<SyncedEntry>(message);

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
