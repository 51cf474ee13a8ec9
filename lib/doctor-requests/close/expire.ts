import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { SYSTEM, type Tx, transact } from '@/db/transact';
import { reopenForColleagues } from '../answer/reopen';
import { loadDetails, type RequestDetails } from '../details';
import { tellOfficeIfUrgent } from '../news/tell';
import { closeRequests } from './close';
import { findLapse, isAcceptanceVoid } from './lapse';
import { lockPending } from './lock-pending';

/** Closes what time, or a doctor's leaving, has overtaken, and warns the office of what is near. Safe to repeat. */
export async function sweepRequests(db: Db, now: Date): Promise<number> {
  const pending = await db.selectFrom('requests').selectAll().where('state', '=', 'pending').execute();
  if (pending.length === 0) return 0;

  const all = await loadDetails(db, pending);
  const overtaken = all.filter((details) => findLapse(details, now) || isAcceptanceVoid(details));
  const ids = overtaken.map(({ request }) => request.id);

  await transact(db, { actor: SYSTEM, source: 'job' }, async (tx) => {
    const locked = await lockPending(tx, (eb) => eb('id', '=', anyOf(ids)));

    await expireOvertaken(tx, await loadDetails(tx, locked), now);
    await tellOfficeIfUrgent(
      tx,
      all.filter((details) => !overtaken.includes(details)),
      now,
    );
  });

  return overtaken.length;
}

/** Of some locked, pending requests, closes those that have lapsed, and removes the acceptances that no longer hold. */
export async function expireOvertaken(
  tx: Tx,
  all: RequestDetails[],
  now: Date,
  isVoid = isAcceptanceVoid,
): Promise<void> {
  const closings = [];

  for (const details of all) {
    const because = findLapse(details, now);

    if (because) closings.push({ request: details.request, because });
    else if (isVoid(details)) await reopenForColleagues(tx, details.request);
  }

  await closeRequests(tx, closings, now);
}
