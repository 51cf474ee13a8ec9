import { databaseTime } from '@/db/clock';
import { markDelivered } from '@/lib/outbox/marks';
import { Undeliverable } from '@/lib/outbox/message';
import { type Push, readPush } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import { describeApproval } from '@/lib/time-clock/entries/approval';
import { lockEntry } from '@/lib/time-clock/entry';
import { type SyncedEntry, updateEntry } from '@/lib/time-clock/save';
import { isFailure } from '../api/errors';
import { startingAsPunched } from '../listeners/entry-twins';
import { rederive } from '../listeners/notify';
import { withBreaks, withBreaksIfPossible } from '../mirror/breaks';
import { times, type WiwTime } from '../mirror/entities/timekeeping';
import { ingest } from '../mirror/ingest';
import { fetchOne } from '../mirror/reading';
import type { Delivery } from './delivery';
import { sendBreaks } from './entries/breaks';
import { isRefusedForClosing, keepHere, withMissedChanges } from './entries/closed-period';
import { findConflict, withTheirClockOut } from './entries/conflicts';
import { checkTimeEffect, type Expected, listChanges, type TimeTerms } from './entries/effects';
import { addPunchNote, createTime, punchOut } from './entry-calls';
import { findLive, forgetTime, type Live } from './entry-identity';
import { NoEffect } from './no-effect';

/**
 * Makes When I Work's time what a punch or an adjustment made Locum's entry. Safe to repeat, since it looks first.
 *
 * When I Work's punches carry a position but no time, and its entries a time but no position. So a punch is sent as a
 * punch, and then the entry's time is corrected to when it was really made.
 */
export async function deliverEntry(delivery: Delivery): Promise<void> {
  const queued = readPush<SyncedEntry>(delivery.message);
  const found = await findLive(delivery, queued.id);

  await sendEntry(delivery, withMissedChanges(queued, found), found).catch(async (error) => {
    const isRefused = error instanceof NoEffect || isFailure(error, 'rejected', 'forbidden');
    if (!isRefused || !(await isRefusedForClosing(delivery.db, queued, found))) throw error;

    await keepHere(delivery, queued);
  });
}

async function sendEntry(delivery: Delivery, queued: Push<SyncedEntry>, found: Live): Promise<void> {
  const push = found.time ? await withTheirClockOut(delivery, queued, found.time) : queued;
  const conflict = found.time && findConflict(push, found.time, delivery.message);
  if (conflict) throw new Undeliverable('It was changed in When I Work meanwhile.', conflict);

  if (push.now.deleted_at) {
    if (found.time) await delivery.send('delete time', { id: found.time.id });
    return finish(delivery, found.time, 'deleted');
  }

  const time = found.time
    ? await punchOutIfDue(delivery, push, found, found.time)
    : await createTime(delivery, push, found);

  if (!time) return finish(delivery, undefined, {});

  const wanted = await correct(delivery, push, time, found.time === undefined);
  await sendBreaks(delivery, push, found, time.id);

  await finish(delivery, time, listChanges(found.time, wanted));
}

async function punchOutIfDue(
  delivery: Delivery,
  push: Push<SyncedEntry>,
  found: Live,
  time: WiwTime,
): Promise<WiwTime> {
  // A clock-out names no entry, so it is sent only when there is no other that it could end.
  const isDue = push.punchId && push.now.ends_at && !time.end_time && !found.hasOtherOpen;

  return (isDue && (await punchOut(delivery, push, found))) || time;
}

/** Returns what the time should now be. */
async function correct(
  delivery: Delivery,
  push: Push<SyncedEntry>,
  time: WiwTime,
  isNew: boolean,
): Promise<TimeTerms> {
  const { now, was, fields } = push;
  const concerns = (field: keyof SyncedEntry): boolean => isNew || fields.includes(field);

  // Of two clock-ins for one shift the earlier counts.
  const keepsTheirStart = !was && !isNew && time.start_time < now.starts_at;
  const setsStart =
    (concerns('starts_at') && !keepsTheirStart) || (await startsTooLate(delivery, push, time));

  const span = {
    start_time: setsStart ? now.starts_at : time.start_time,
    end_time: concerns('ends_at') && now.ends_at ? now.ends_at : time.end_time,
  };

  // It may have been approved over there since Locum last looked, and that approval is not of these times.
  const isMoved =
    !isSameValue(span, pick(time, ['start_time', 'end_time'])) || (was && fields.includes('breaks_taken'));
  const undoesApproval = time.is_approved && isMoved && !now.approved_at;
  if (undoesApproval) await noteEarlierApproval(delivery, push, time);

  const setsApproval = undoesApproval || (concerns('approved_at') && (was || now.approved_at));
  const wanted = { ...span, is_approved: setsApproval ? now.approved_at !== null : time.is_approved };

  const notes = await addPunchNote(delivery, push, time);
  if (!notes && isSameValue(wanted, pick(time, ['start_time', 'end_time', 'is_approved']))) return wanted;

  const body = { ...wanted, end_time: wanted.end_time ?? undefined, notes };

  return delivery.send('update time', { id: time.id, body }).then(
    () => wanted,
    (error) => {
      // An open entry that reaches from then until now may overlap later work. Its clock-out will bring both times.
      const canWait = isFailure(error, 'rejected') && !was && !now.ends_at && now.starts_at < time.start_time;
      if (!canWait) throw error;

      return time;
    },
  );
}

async function noteEarlierApproval(
  { asAuthor }: Delivery,
  { id, was }: Push<SyncedEntry>,
  time: WiwTime,
): Promise<void> {
  await asAuthor(async (tx) => {
    const entry = await lockEntry(tx, id);
    if (!entry || entry.approved_at || entry.earlier_approval) return;

    const approved = {
      ...entry,
      starts_at: time.start_time,
      ends_at: time.end_time,
      breaks_taken: was?.breaks_taken ?? [],
    };
    await updateEntry(tx, id, {
      earlier_approval: describeApproval(approved, time.updated_at ?? new Date()),
    });
  });
}

/** Whether a change that ends the entry must also bring the start, which an open entry could not be given. */
async function startsTooLate(
  { db }: Delivery,
  { was, now }: Push<SyncedEntry>,
  time: WiwTime,
): Promise<boolean> {
  if (!now.ends_at || time.start_time <= now.starts_at) return false;
  if (time.start_time > now.ends_at) return true;

  return !was?.ends_at && (await startingAsPunched(db, [time.id])).has(time.id);
}

async function finish(delivery: Delivery, time: WiwTime | undefined, expected: Expected): Promise<void> {
  const { db, api } = delivery;
  const { id, was } = readPush<SyncedEntry>(delivery.message);

  // Read afresh, since the key under which an update answers is not known.
  const read = time && (await fetchOne(api, times, time.id, await databaseTime(db)));

  const fault = read && checkTimeEffect(expected, read);
  if (fault && read.gone.length > 0) await forgetTime(delivery, id, read);
  if (fault) throw fault;

  // Breaks that the mirror still has from before this push would otherwise come back.
  const hadBreaks = Boolean(was?.breaks_taken?.length);
  const reading = read && (await (hadBreaks ? withBreaks : withBreaksIfPossible)(db, api, read));

  await delivery.asAuthor(async (tx) => {
    if (reading) await ingest(tx, [reading]);
    await markDelivered(tx, delivery.message);
    if (!time) return;

    if ((await lockEntry(tx, id))?.kept_here) await updateEntry(tx, id, { kept_here: null });
    await rederive(tx, 'wiw_times', [time.id]);
  });
}
