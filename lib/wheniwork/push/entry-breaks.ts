import { log } from '@/lib/log';
import type { Push } from '@/lib/outbox/pushes';
import { type Break, isSameBreak, isUnended } from '@/lib/time-clock/breaks';
import type { SyncedEntry } from '@/lib/time-clock/save';
import { isFailure, unless, WiwError } from '../api/errors';
import { isCounterpart } from '../listeners/entry-breaks';
import { BREAK_TYPE, BREAKS_PATH, fetchBreaks } from '../mirror/breaks';
import type { Delivery } from './delivery';

/**
 * Gives a time the entry's breaks. Safe to repeat, since it looks first. How to end or change a break over there is not
 * documented, so one is sent once it has ended, and one that has changed is deleted and made anew.
 */
export async function sendBreaks(delivery: Delivery, push: Push<SyncedEntry>, timeId: number): Promise<void> {
  const [was, now] = [push.was?.breaks_taken ?? [], push.now.breaks_taken ?? []];

  const dropped = was.filter((old) => !now.some((taken) => isSameBreak(old, taken)));
  const unsent = now.filter((taken) => !taken.wiwId && !isUnended(taken) && taken.minutes !== 0);
  if (dropped.length + unsent.length === 0) return;

  await replaceBreaks(delivery, timeId, dropped, unsent).catch((error) => {
    // The clock-out will bring it, if it is only an open time that takes none.
    if (isFailure(error, 'rejected') && !push.now.ends_at) return;
    if (!isFailure(error, 'forbidden', 'not_found')) throw error;

    log.warn(
      { error, entryId: push.id },
      'When I Work does not take breaks, so they are kept in Locum alone',
    );
  });
}

async function replaceBreaks(
  { api, send }: Delivery,
  timeId: number,
  dropped: Break[],
  unsent: Break[],
): Promise<void> {
  const theirs = (await fetchBreaks(api, [timeId])).get(timeId);
  if (!theirs) throw new WiwError('unreadable', `A break of When I Work's time ${timeId} cannot be read.`);

  const isOutdated = (their: Break): boolean =>
    !unsent.some((taken) => isSameBreak(taken, their)) &&
    [...dropped, ...(isUnended(their) ? unsent : [])].some((taken) => isCounterpart(taken, their));

  for (const { wiwId } of theirs.filter(isOutdated))
    await send('DELETE', `${BREAKS_PATH}/${wiwId}`).catch(unless('not_found'));

  const kept = theirs.filter((their) => !isOutdated(their));

  for (const taken of unsent.filter((ours) => !kept.some((their) => isCounterpart(ours, their)))) {
    const { start, end, minutes, isPaid } = taken;
    const type = isPaid ? BREAK_TYPE.paid : BREAK_TYPE.unpaid;

    await send('POST', BREAKS_PATH, { timeId, type, ...(start ? { start, end } : { length: minutes }) });
  }
}
