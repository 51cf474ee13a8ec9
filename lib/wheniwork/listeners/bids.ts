import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { type Closing, closeRequests } from '@/lib/doctor-requests/close';
import type { Closure } from '@/lib/doctor-requests/closures';
import { lockPending } from '@/lib/doctor-requests/lock-pending';
import type { DoctorRequest } from '@/lib/doctor-requests/request';
import type { Mirrored } from '../mirror/entity';
import { findShiftsByWiwId, type Imported, importRequests } from './imported-requests';
import type { Listener } from './listener';
import { referencesTo } from './references';

type Bidding = Mirrored<'wiw_openshift_approval_requests'>;

const [PENDING, APPROVED, DENIED] = [0, 1, 6];

/** When I Work goes on listing such a bid, since no documented call removes one bidder. It must not come back. */
const SETTLED_HERE: Closure[] = [
  'the office approved',
  'the office declined',
  'the office withdrew',
  'the doctor withdrew',
  'the doctor got the shift',
  'the doctor got a clashing shift',
  'a shift changed',
];

export const bidListener: Listener<'wiw_openshift_approval_requests'> = {
  table: 'wiw_openshift_approval_requests',
  fields: ['shift_id', 'status', 'user_requests'],
  apply: (tx) => followBids(tx),
};

/** One record in When I Work holds all the bids on a shift. Here each is a request of its own. */
export async function followBids(tx: Tx): Promise<void> {
  const now = new Date();

  const biddings = await tx
    .selectFrom('wiw_openshift_approval_requests')
    .selectAll()
    .where(
      sql<boolean>`(
        (status = ${PENDING} and user_requests <> '[]')
        or id in (select wiw_id from requests where state = 'pending' and kind = 'bid')
      )`,
    )
    .execute();

  const live = await listLiveBids(tx, biddings);
  const pending = await lockPending(tx, sql`kind = 'bid'`);

  const closings = pending.flatMap((request): Closing[] => {
    const isLive = live.some((bid) => bid.wiw_id === request.wiw_id && bid.doctor_id === request.doctor_id);
    const bidding = biddings.find(({ id }) => id === request.wiw_id);

    // Who got the shift is told by the shift itself, which closes its bids when it is read.
    if (request.wiw_id === null || isLive || bidding?.status === APPROVED) return [];

    return [
      {
        request,
        because: bidding?.status === DENIED ? 'declined in When I Work' : 'withdrawn in When I Work',
      },
    ];
  });
  await closeRequests(tx, closings, now);

  const standing = pending.filter((request) => !closings.some((closing) => closing.request === request));
  const settled = await listSettledHere(tx, biddings);

  const fresh = live.filter(
    (bid, index) =>
      bid.shift_id &&
      index ===
        live.findIndex((other) => other.shift_id === bid.shift_id && other.doctor_id === bid.doctor_id) &&
      !standing.some(
        (other) =>
          other.doctor_id === bid.doctor_id &&
          (other.shift_id === bid.shift_id || other.wiw_id === bid.wiw_id),
      ) &&
      !settled.some((other) => other.doctor_id === bid.doctor_id && other.wiw_id === bid.wiw_id),
  );

  await importRequests(tx, fresh, now);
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

  const person = await referencesTo(
    tx,
    'people',
    bids.map(({ user_id }) => user_id),
  );
  const shifts = await findShiftsByWiwId(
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
