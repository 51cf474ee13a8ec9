import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { type Closing, closeRequests } from '@/lib/doctor-requests/close/close';
import { lockPending } from '@/lib/doctor-requests/close/lock-pending';
import type { DoctorRequest } from '@/lib/doctor-requests/request';
import { lockShifts } from '@/lib/shifts/save';
import { after, MINUTE } from '@/lib/time/spans';
import type { Mirrored } from '../mirror/entity';
import { findComingShifts, type Imported, importRequests, SETTLED_HERE } from './imported-requests';
import type { Listener } from './listener';
import { loadReferences } from './references';

type Bidding = Mirrored<'wiw_openshift_approval_requests'>;

const [PENDING, APPROVED, DENIED] = [0, 1, 6];

export const bidListener: Listener<'wiw_openshift_approval_requests'> = {
  table: 'wiw_openshift_approval_requests',
  fields: ['shift_id', 'status', 'user_requests'],
  apply: (tx) => followBids(tx),
};

/** One record in When I Work holds all the bids on a shift. Here each is a request of its own. */
export async function followBids(tx: Tx): Promise<void> {
  const now = new Date();

  const pendingHere = tx
    .selectFrom('requests')
    .select('wiw_id')
    .where('state', '=', 'pending')
    .where('kind', '=', 'bid');

  const biddings = await tx
    .selectFrom('wiw_openshift_approval_requests')
    .selectAll()
    .where((eb) =>
      eb.or([
        eb('status', '=', PENDING).and(sql<boolean>`user_requests <> '[]'`),
        eb('id', 'in', pendingHere),
      ]),
    )
    .execute();

  const live = await listLiveBids(tx, biddings);

  // So that a bid which a doctor is making here on one of these shifts is either seen or waits.
  await lockShifts(
    tx,
    live.flatMap(({ shift_id }) => shift_id ?? []),
  );
  const pending = await lockPending(tx, (eb) => eb('kind', '=', 'bid'));

  const closings = await listEnded(tx, pending, live, biddings);
  await closeRequests(tx, closings, now);

  const standing = pending.filter((request) => !closings.some((closing) => closing.request === request));
  const settled = await listSettledHere(tx, biddings);
  const fresh: Imported[] = [];

  for (const bid of live) {
    if (!bid.shift_id || [...standing, ...settled].some((other) => isSameBid(bid, other))) continue;

    const isOnItsShift = ({ doctor_id, shift_id }: Partial<DoctorRequest | Imported>): boolean =>
      doctor_id === bid.doctor_id && shift_id === bid.shift_id;
    const own = standing.find(isOnItsShift);

    // A doctor who bids in both apps has one bid.
    if (own) await tx.updateTable('requests').set({ wiw_id: bid.wiw_id }).where('id', '=', own.id).execute();
    else if (!fresh.some(isOnItsShift)) fresh.push(bid);
  }

  await importRequests(tx, fresh, now);
}

async function listEnded(
  tx: Tx,
  pending: DoctorRequest[],
  live: Imported[],
  biddings: Bidding[],
): Promise<Closing[]> {
  const closings: Closing[] = [];

  for (const request of pending) {
    if (request.wiw_id === null || live.some((bid) => isSameBid(bid, request))) continue;

    // Who got the shift is told by the shift itself, which closes its bids when it is read.
    const bidding = biddings.find(({ id }) => id === request.wiw_id);
    if (bidding?.status === APPROVED && !(await wasShiftReadSince(tx, request, bidding))) continue;

    closings.push({
      request,
      because: bidding?.status === DENIED ? 'declined in When I Work' : 'withdrawn in When I Work',
    });
  }

  return closings;
}

async function wasShiftReadSince(
  tx: Tx,
  { shift_id }: DoctorRequest,
  { updated_at }: Bidding,
): Promise<boolean> {
  const { synced_at } =
    (await tx
      .selectFrom('shifts')
      .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
      .select('synced_at')
      .where('shifts.id', '=', shift_id)
      .executeTakeFirst()) ?? {};

  // The minute is for the difference between the two clocks.
  return Boolean(synced_at && updated_at && synced_at > after(updated_at, MINUTE));
}

function isSameBid(a: Imported, b: Pick<DoctorRequest, 'doctor_id' | 'wiw_id'>): boolean {
  return a.wiw_id === b.wiw_id && a.doctor_id === b.doctor_id;
}

/** One whose shift has not been read yet, or has begun, has no `shift_id`. */
async function listLiveBids(tx: Tx, biddings: Bidding[]): Promise<Imported[]> {
  const bids = biddings
    .filter(({ status }) => status === PENDING)
    .flatMap((bidding) =>
      bidding.user_requests
        .filter(({ is_withdrawn }) => !is_withdrawn)
        .map(({ user_id }) => ({ bidding, user_id })),
    );

  const person = await loadReferences(
    tx,
    'people',
    bids.map(({ user_id }) => user_id),
  );
  const shifts = await findComingShifts(
    tx,
    bids.map(({ bidding }) => bidding.shift_id),
  );

  return bids.flatMap(({ bidding, user_id }) => {
    const doctor_id = person(user_id);
    const shift_id = shifts.get(bidding.shift_id)?.id;

    return doctor_id ? { kind: 'bid', wiw_id: bidding.id, doctor_id, shift_id, created_at: null } : [];
  });
}

function listSettledHere(
  tx: Tx,
  biddings: Bidding[],
): Promise<Pick<DoctorRequest, 'doctor_id' | 'wiw_id'>[]> {
  return tx
    .selectFrom('requests')
    .select(['doctor_id', 'wiw_id'])
    .where('kind', '=', 'bid')
    .where('wiw_id', '=', anyOf(biddings.map(({ id }) => id)))
    .where('closed_because', 'in', SETTLED_HERE)
    .execute();
}
