import type { Message } from '@/lib/outbox/message';
import type { Push } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import { pairIntoStints } from '@/lib/time-clock/punches/stints';
import type { SyncedEntry } from '@/lib/time-clock/save';
import { isAbout, isEndedAsPunched } from '@/lib/wheniwork/listeners/entry-twins';
import type { WiwTime } from '@/lib/wheniwork/mirror/entities/timekeeping';
import type { Delivery } from '../delivery';

/** A clock-out in each app is no conflict for an admin to settle: the later counts, as of two in Locum. */
export async function withTheirClockOut(
  { db, message }: Delivery,
  push: Push<SyncedEntry>,
  { id, end_time: theirs }: WiwTime,
): Promise<Push<SyncedEntry>> {
  const { was, now, punchId } = push;

  // A punch that splits an entry which had ended brings its end forward on purpose.
  const ours = punchId && !was?.ends_at ? now.ends_at : null;
  if (!ours || !theirs || isWhileSending(theirs, message) || !(await isEndedAsPunched(db, id))) return push;

  const ends_at =
    pairIntoStints([ours, theirs].map((punched_at) => ({ direction: 'out', punched_at })))[0]?.ends_at ??
    ours;

  return { ...push, was: was && { ...was, ends_at: theirs }, now: { ...now, ends_at } };
}

/** When I Work's times where they are neither as they were, nor as they are meant to be, nor our own punch's. */
export function findConflict(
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
