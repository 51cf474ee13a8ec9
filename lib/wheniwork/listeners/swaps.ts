import { anyOf, updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { type Closing, closeRequests } from '@/lib/doctor-requests/close/close';
import type { Closure } from '@/lib/doctor-requests/close/closures';
import { lockPending } from '@/lib/doctor-requests/close/lock-pending';
import type { Mirrored } from '../mirror/entity';
import { UNDECIDED } from '../swaps';
import { findComingShifts, type Imported, importRequests, SETTLED_HERE } from './imported-requests';
import { type Listener, listChangedIds } from './listener';
import { loadReferences, resolveAll } from './references';

type Swap = Mirrored<'wiw_swaps'>;

const [SWAP, ALERT] = [1, 3];

const COMPLETED = 3;

/** By the status that it has ended in. One that was cancelled or deleted, or lost this recipient, counts as withdrawn. */
const ENDINGS: Record<number, Closure> = {
  2: 'declined in When I Work',
  [COMPLETED]: 'a shift was reassigned',
  5: 'a shift began',
};

export const swapListener: Listener<'wiw_swaps'> = {
  table: 'wiw_swaps',
  fields: ['user_id', 'shift_id', 'status', 'statuses'],
  apply: (tx, changes) => noteCompletions(tx, listChangedIds(changes)).then(() => followSwaps(tx)),
};

/** A drop or a call for cover is an offer here. A swap is a request for each of the shifts that are wanted in return. */
export async function followSwaps(tx: Tx): Promise<void> {
  const now = new Date();

  const pendingHere = tx
    .selectFrom('requests')
    .select('wiw_id')
    .where('state', '=', 'pending')
    .where('kind', 'in', ['offer', 'swap']);

  const swaps = await tx
    .selectFrom('wiw_swaps')
    .selectAll()
    .where((eb) => eb('status', 'in', UNDECIDED).or('id', 'in', pendingHere))
    .execute();

  const live = await listLive(
    tx,
    swaps.filter(({ status }) => UNDECIDED.includes(status)),
  );
  const pending = await lockPending(tx, (eb) =>
    eb('kind', 'in', ['offer', 'swap']).and('wiw_id', 'is not', null),
  );

  const closings: Closing[] = [];
  const updates: { id: number; offered_to: number[] | null }[] = [];

  for (const request of pending) {
    const current = live.find((other) => isSame(other, request));
    const swap = swaps.find(({ id }) => id === request.wiw_id);

    if (current) updates.push({ id: request.id, offered_to: current.offered_to ?? null });
    else closings.push({ request, because: (swap && ENDINGS[swap.status]) ?? 'withdrawn in When I Work' });
  }

  await updateMany(
    tx,
    'requests',
    updates.filter(
      ({ id, offered_to }) => String(offered_to) !== String(pending.find((one) => one.id === id)?.offered_to),
    ),
  );
  await closeRequests(tx, closings, now);

  const known = await tx
    .selectFrom('requests')
    .select(['wiw_id', 'colleague_shift_id'])
    .where('kind', 'in', ['offer', 'swap'])
    .where('wiw_id', '=', anyOf(live.map(({ wiw_id }) => wiw_id)))
    .where((eb) => eb.or([eb('state', '=', 'pending'), eb('closed_because', 'in', SETTLED_HERE)]))
    .execute();

  await importRequests(
    tx,
    live.filter((request) => !known.some((other) => isSame(request, other))),
    now,
  );
}

async function listLive(tx: Tx, swaps: Swap[]): Promise<Imported[]> {
  const recipients = swaps.flatMap(({ statuses }) => statuses);

  const person = await loadReferences(
    tx,
    'people',
    [...swaps, ...recipients].map(({ user_id }) => user_id),
  );
  const shifts = await findComingShifts(
    tx,
    [...swaps, ...recipients].map(({ shift_id }) => shift_id),
  );

  return swaps.flatMap((swap): Imported[] => {
    const shift = shifts.get(swap.shift_id);
    const doctor_id = swap.type === ALERT ? shift?.doctor_id : person(swap.user_id);
    if (!shift || !doctor_id) return [];

    const common = { wiw_id: swap.id, doctor_id, shift_id: shift.id, created_at: swap.created_at };
    const asked = swap.statuses.filter(({ status }) => UNDECIDED.includes(status));

    if (swap.type !== SWAP) {
      const offered_to = resolveAll(
        person,
        asked.map(({ user_id }) => user_id),
      ).sort((a, b) => a - b);

      return [{ ...common, kind: 'offer', offered_to: swap.statuses.length > 0 ? offered_to : null }];
    }

    if (swap.statuses.length === 0) return [{ ...common, kind: 'swap' }];

    return asked.flatMap(({ user_id, shift_id }) => {
      const wanted = shifts.get(shift_id);

      return wanted
        ? { ...common, kind: 'swap', colleague_id: person(user_id), colleague_shift_id: wanted.id }
        : [];
    });
  });
}

/** Of a swap's trades only one comes about. If its shifts were read first, it has been closed as overtaken. */
async function noteCompletions(tx: Tx, swapIds: number[]): Promise<void> {
  const now = new Date();

  const completed = await tx
    .selectFrom('requests')
    .innerJoin('wiw_swaps', 'wiw_swaps.id', 'requests.wiw_id')
    .leftJoin('shifts as wanted', 'wanted.id', 'requests.colleague_shift_id')
    .leftJoin('people as taker', 'taker.wiw_id', 'wiw_swaps.accepted_id')
    .selectAll('requests')
    .select('taker.id as takerId')
    .where('wiw_swaps.id', '=', anyOf(swapIds))
    .where('wiw_swaps.status', '=', COMPLETED)
    .where('requests.kind', 'in', ['offer', 'swap'])
    .where((eb) => eb('state', '=', 'pending').or('closed_because', '=', 'a shift was reassigned'))
    .where((eb) => eb('wanted.id', 'is', null).or('wanted.wiw_id', '=', eb.ref('wiw_swaps.accepted_id')))
    .forNoKeyUpdate('requests')
    .execute();

  const closings = completed.map(({ takerId, ...request }): Closing => {
    const colleague_id = request.kind === 'offer' ? takerId : request.colleague_id;

    return {
      request: { ...request, colleague_id, accepted_at: colleague_id ? now : null },
      because: 'approved in When I Work',
    };
  });

  await closeRequests(tx, closings, now);
}

type Identity = { wiw_id: number | null; colleague_shift_id?: number | null };

function isSame(a: Identity, b: Identity): boolean {
  return a.wiw_id === b.wiw_id && (a.colleague_shift_id ?? null) === (b.colleague_shift_id ?? null);
}
