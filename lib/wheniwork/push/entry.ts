import { databaseTime } from '@/db/clock';
import { markDelivered } from '@/lib/outbox/marks';
import { type Message, Undeliverable } from '@/lib/outbox/message';
import { type Push, pushOf } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import type { SyncedEntry } from '@/lib/time-clock/save';
import { isFailure } from '../api/errors';
import { isAbout, startingAsPunched } from '../listeners/entry-twins';
import { rederive } from '../listeners/notify';
import { times, type WiwTime } from '../mirror/entities/timekeeping';
import { ingest } from '../mirror/ingest';
import { fetchOne } from '../mirror/reading';
import type { Delivery } from './delivery';
import { createTime, notesFor, punchOut } from './entry-calls';
import { findLive, type Live } from './entry-identity';

/**
 * Makes When I Work's time what a punch or an adjustment made Locum's entry. Safe to repeat, since it looks first.
 *
 * When I Work's punches carry a position but no time, and its entries a time but no position. So a punch is sent as a
 * punch, and then the entry's time is corrected to when it was really made.
 */
export async function deliverEntry(delivery: Delivery): Promise<void> {
  const push = pushOf<SyncedEntry>(delivery.message);

  const found = await findLive(delivery, push.id);
  const conflict = found.time && conflictIn(push, found.time, delivery.message);
  if (conflict) throw new Undeliverable('It was changed in When I Work meanwhile.', conflict);

  if (push.now.deleted_at) {
    if (found.time) await delivery.send('DELETE', `${times.path}/${found.time.id}`);
    return finish(delivery, found.time);
  }

  const time = found.time
    ? await punchOutIfDue(delivery, push, found, found.time)
    : await createTime(delivery, push, found);
  if (time) await correct(delivery, push, time, found.time === undefined);

  await finish(delivery, time);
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

async function correct(
  delivery: Delivery,
  push: Push<SyncedEntry>,
  time: WiwTime,
  isNew: boolean,
): Promise<void> {
  const { now, was, fields } = push;
  const concerns = (field: keyof SyncedEntry): boolean => isNew || fields.includes(field);

  // Of two clock-ins for one shift the earlier counts.
  const keepsTheirStart = !was && !isNew && time.start_time < now.starts_at;
  const setsStart =
    (concerns('starts_at') && !keepsTheirStart) || (await startsTooLate(delivery, push, time));

  const wanted = {
    start_time: setsStart ? now.starts_at : time.start_time,
    end_time: concerns('ends_at') && now.ends_at ? now.ends_at : time.end_time,
    is_approved:
      concerns('approved_at') && (was || now.approved_at) ? now.approved_at !== null : time.is_approved,
  };
  const notes = await notesFor(delivery, push, time);
  if (!notes && isSameValue(wanted, pick(time, ['start_time', 'end_time', 'is_approved']))) return;

  await delivery
    .send('PUT', `${times.path}/${time.id}`, { ...wanted, end_time: wanted.end_time ?? undefined, notes })
    .catch((error) => {
      // An open entry that reaches from then until now may overlap later work. Its clock-out will bring both times.
      const canWait = isFailure(error, 'rejected') && !was && !now.ends_at && now.starts_at < time.start_time;
      if (!canWait) throw error;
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

/** When I Work's times where they are neither as they were, nor as they are meant to be, nor our own punch's. */
function conflictIn(
  { fields, was, now }: Push<SyncedEntry>,
  time: WiwTime,
  message: Message,
): object | undefined {
  if (!was) return undefined;

  const theirs = { starts_at: time.start_time, ends_at: time.end_time };
  const isAboutWhole = fields.includes('approved_at') || fields.includes('deleted_at');

  const moved = (['starts_at', 'ends_at'] as const).filter((field) => {
    const value = theirs[field];
    const isOwnPunch = field === 'ends_at' && !was.ends_at && value && isWhileSending(value, message);

    return (
      (isAboutWhole || fields.includes(field)) &&
      !isSameValue(value, was[field]) &&
      !isSameValue(value, now[field]) &&
      !isOwnPunch
    );
  });

  return moved.length > 0 ? pick(theirs, moved) : undefined;
}

/** Only the latest write is noted, and a correction may be tried for hours after the punch that it follows. */
function isWhileSending(at: Date, { created_at, sent_at }: Message): boolean {
  if (!sent_at) return false;

  return (created_at <= at && at <= sent_at) || isAbout(at, created_at) || isAbout(at, sent_at);
}

async function finish(delivery: Delivery, time: WiwTime | undefined): Promise<void> {
  // Read afresh, since the key under which an update answers is not known.
  const reading = time && (await fetchOne(delivery.api, times, time.id, await databaseTime(delivery.db)));

  await delivery.asAuthor(async (tx) => {
    if (reading) await ingest(tx, [reading]);
    await markDelivered(tx, delivery.message);
    if (time) await rederive(tx, 'wiw_times', [time.id]);
  });
}
