import { log } from '@/lib/log';
import { Undeliverable } from '@/lib/outbox/message';
import type { Push } from '@/lib/outbox/pushes';
import { type Break, isSameBreak, isTyped, isUnended, withoutBreaks } from '@/lib/time-clock/entries/breaks';
import type { SyncedEntry } from '@/lib/time-clock/save';
import { isFailure, unless, WiwError } from '@/lib/wheniwork/api/errors';
import { isCounterpart } from '@/lib/wheniwork/listeners/entry-breaks';
import { BREAK_TYPE, fetchBreaks } from '@/lib/wheniwork/mirror/breaks';
import type { Delivery } from '../delivery';
import type { Live } from '../entry-identity';
import { NoEffect } from '../no-effect';

/**
 * Gives a time the entry's breaks. Safe to repeat, since it looks first. How to end or change a break over there is not
 * documented, so one is sent once it has ended, and one that has changed is deleted and made anew.
 */
export async function sendBreaks(
  delivery: Delivery,
  push: Push<SyncedEntry>,
  { entry }: Live,
  timeId: number,
): Promise<void> {
  const [was, now] = [push.was?.breaks_taken ?? [], push.now.breaks_taken ?? []];

  // A break loses its id when its time has to be made anew.
  const isThere = ({ wiwId }: Break): boolean =>
    entry.breaks_taken.some((taken) => wiwId && taken.wiwId === wiwId);

  const dropped = withoutBreaks(was, now);
  const unsent = now.filter((taken) => !isThere(taken) && !isUnended(taken) && taken.minutes !== 0);
  const isRetyped = withoutBreaks(now, was).some(isTyped);
  if (dropped.length + unsent.length === 0 && !isRetyped) return;

  try {
    const theirs = await readBreaks(delivery, timeId);

    // A typed break stands for all the unpaid ones, so one that the admin never saw would be deducted on top of it.
    const isUnseen = (their: Break): boolean =>
      !their.isPaid && ![...was, ...now].some((our) => isCounterpart(our, their));
    if (isRetyped && theirs.some(isUnseen))
      throw new Undeliverable('Its breaks were changed in When I Work meanwhile.', { breaks_taken: theirs });

    await replaceBreaks(delivery, timeId, theirs, { dropped, unsent });
  } catch (error) {
    // The clock-out will bring it, if it is only an open time that takes none.
    if (isFailure(error, 'rejected') && !push.now.ends_at) return;

    // One that cannot be deleted would come back beside its replacement.
    if (!isFailure(error, 'forbidden', 'not_found') || dropped.some(({ wiwId }) => wiwId)) throw error;

    log.warn(
      { error, entryId: push.id },
      'When I Work does not take breaks, so they are kept in Locum alone',
    );
  }
}

async function replaceBreaks(
  delivery: Delivery,
  timeId: number,
  theirs: Break[],
  { dropped, unsent }: Record<'dropped' | 'unsent', Break[]>,
): Promise<void> {
  const isOutdated = (their: Break): boolean =>
    !unsent.some((taken) => isSameBreak(taken, their)) &&
    [...dropped, ...(isUnended(their) ? unsent : [])].some((taken) => isCounterpart(taken, their));

  const outdated = theirs.filter(isOutdated);
  const kept = theirs.filter((their) => !isOutdated(their));
  const missing = unsent.filter((ours) => !kept.some((their) => isCounterpart(ours, their)));
  if (outdated.length + missing.length === 0) return;

  for (const { wiwId } of outdated)
    await delivery.send('delete break', { id: wiwId }).catch(unless('not_found'));

  for (const taken of missing) await delivery.send('create break', { body: buildBreakBody(timeId, taken) });

  const after = await readBreaks(delivery, timeId);

  if (outdated.some(({ wiwId }) => after.some((their) => their.wiwId === wiwId)))
    throw new NoEffect('did not delete a break');
  if (missing.some((ours) => !after.some((their) => isCounterpart(ours, their))))
    throw new NoEffect('did not add a break');
}

export function buildBreakBody(timeId: number, { start, end, minutes, isPaid }: Break): object {
  const type = isPaid ? BREAK_TYPE.paid : BREAK_TYPE.unpaid;

  return { timeId, type, ...(start ? { start, end } : { length: minutes }) };
}

async function readBreaks({ api }: Delivery, timeId: number): Promise<Break[]> {
  const breaks = (await fetchBreaks(api, [timeId])).get(timeId);
  if (!breaks) throw new WiwError('unreadable', `A break of When I Work's time ${timeId} cannot be read.`);

  return breaks;
}
