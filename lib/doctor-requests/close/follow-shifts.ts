// Every save of a shift comes here, whoever made it and in whichever app, so no request outlives what it was about.
import type { Tx } from '@/db/transact';
import type { Revision } from '@/lib/shifts/news/news';
import { hasSameTerms, isHeld, type Shift, termsOf } from '@/lib/shifts/shift';
import { overlaps } from '@/lib/time/spans';
import { isAcceptanceClashing } from '../answer/settle-clashes';
import { loadDetails, type RequestDetails } from '../details';
import { type Closing, closeRequests } from './close';
import { expireOvertaken } from './expire';
import { isAcceptanceVoid } from './lapse';
import { affectedBy, lockPending } from './lock-pending';

export async function followShifts(tx: Tx, revisions: Revision[], now: Date): Promise<void> {
  const changed = revisions.filter((revision) => bearsOnRequests(revision, now));
  if (changed.length === 0) return;

  const gains = changed.filter(isGain);
  const pending = await lockPending(
    tx,
    affectedBy(
      changed.flatMap(({ before }) => before?.id ?? []),
      gains.flatMap(({ after }) => after.doctor_id ?? []),
    ),
  );
  if (pending.length === 0) return;

  const all = await loadDetails(tx, pending);
  const settled = listSettledBids(all, gains);
  await closeRequests(tx, settled, now);

  const rest = all.filter(({ request }) => !settled.some((closing) => closing.request === request));
  const isVoid = (details: RequestDetails): boolean =>
    isAcceptanceVoid(details) ||
    gains.some(({ after }) => isAcceptanceClashing(details, after.doctor_id, after));

  await expireOvertaken(tx, await followOpenPlaces(tx, rest, changed), now, isVoid);
  await touchOffers(tx, rest);
}

function bearsOnRequests({ before, after }: Revision, now: Date): boolean {
  if (!before) return isHeld(after) && after.ends_at > now;

  return (
    before.doctor_id !== after.doctor_id || before.status !== after.status || !hasSameTerms(before, after)
  );
}

function isGain({ before, after }: Revision): boolean {
  return isHeld(after) && (!before || !isHeld(before) || before.doctor_id !== after.doctor_id);
}

/** A doctor who gets a shift has won their bid on it, and cannot work the others that they bid on in its hours. */
function listSettledBids(all: RequestDetails[], gains: Revision[]): Closing[] {
  const closings = new Map<number, Closing>();

  for (const { before, after: gained } of gains) {
    const bids = all.filter(
      ({ request, shift }) =>
        request.kind === 'bid' && request.doctor_id === gained.doctor_id && shift && overlaps(shift, gained),
    );

    // One of several places is a shift of its own.
    const won = bids.find(
      ({ shift }) => shift && (before ? shift.id === gained.id : termsOf(shift) === termsOf(gained)),
    );

    for (const { request } of bids) {
      if (request === won?.request)
        closings.set(request.id, { request, because: 'the doctor got the shift' });
      else if (!closings.has(request.id))
        closings.set(request.id, { request, because: 'the doctor got a clashing shift' });
    }
  }

  return [...closings.values()];
}

/** When one of several places is filled elsewhere, the others may carry on as another shift. Their bids go with them. */
async function followOpenPlaces(
  tx: Tx,
  all: RequestDetails[],
  changed: Revision[],
): Promise<RequestDetails[]> {
  const moved = new Map<number, RequestDetails | undefined>();

  for (const { before, after } of changed) {
    const bids = all.filter(({ request }) => request.kind === 'bid' && request.shift_id === after.id);
    const isSplit = before && before.places > 1 && after.status !== 'open' && bids.length > 0;
    const rest = isSplit && (await findOpenPlaces(tx, before));
    if (!rest) continue;

    const requests = await tx
      .updateTable('requests')
      .set({ shift_id: rest.id })
      .where(
        'id',
        'in',
        bids.map(({ request }) => request.id),
      )
      .returningAll()
      .execute();

    for (const details of await loadDetails(tx, requests)) moved.set(details.request.id, details);
  }

  return all.map((details) => moved.get(details.request.id) ?? details);
}

/** Only a shift that is newer than this one and has never been bid on, so that a look-alike is not mistaken for it. */
async function findOpenPlaces(tx: Tx, shift: Shift): Promise<Shift | undefined> {
  const candidates = await tx
    .selectFrom('shifts')
    .selectAll()
    .where('status', '=', 'open')
    .where('starts_on', '=', shift.starts_on)
    .where('id', '>', shift.id)
    .where('places', '<', shift.places)
    .where('wiw_id', 'is not', null)
    .where('needs_approval', '=', true)
    .where((eb) =>
      eb.not(eb.exists(eb.selectFrom('requests').select('id').whereRef('shift_id', '=', 'shifts.id'))),
    )
    .execute();

  return candidates.find((candidate) => termsOf(candidate) === termsOf(shift));
}

/** An offer stands when its shift changes. Writing the new terms has the screens that show it read it again. */
async function touchOffers(tx: Tx, all: RequestDetails[]): Promise<void> {
  for (const { request, shift } of all) {
    if (request.kind !== 'offer' || !shift || request.terms === termsOf(shift)) continue;

    await tx
      .updateTable('requests')
      .set({ terms: termsOf(shift) })
      .where('id', '=', request.id)
      .where('state', '=', 'pending')
      .execute();
  }
}
