import { sql } from 'kysely';
import { anyOf, updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { type Closing, closeRequests } from '@/lib/doctor-requests/close';
import type { Closure } from '@/lib/doctor-requests/closures';
import { lockPending } from '@/lib/doctor-requests/lock-pending';
import type { Mirrored } from '../mirror/entity';
import { UNDECIDED } from '../swaps';
import { findShiftsByWiwId, type Imported, importRequests } from './imported-requests';
import type { Listener } from './listener';
import { allOf, referencesTo } from './references';

type Swap = Mirrored<'wiw_swaps'>;

const [SWAP, ALERT] = [1, 3];

/** By the status that it has ended in. One that was cancelled, deleted or left out of a swap counts as withdrawn. */
const ENDINGS: Record<number, Closure> = {
  2: 'declined in When I Work',
  3: 'approved in When I Work',
  5: 'a shift began',
};

export const swapListener: Listener<'wiw_swaps'> = {
  table: 'wiw_swaps',
  fields: ['user_id', 'shift_id', 'status', 'statuses'],
  apply: (tx) => followSwaps(tx),
};

/** A drop or a call for cover is an offer here. A swap is a request for each of the shifts that are wanted in return. */
export async function followSwaps(tx: Tx): Promise<void> {
  const now = new Date();

  const swaps = await tx
    .selectFrom('wiw_swaps')
    .selectAll()
    .where(
      sql<boolean>`(
        status = ${anyOf(UNDECIDED)}
        or id in (select wiw_id from requests where state = 'pending' and kind in ('offer', 'swap'))
      )`,
    )
    .execute();

  const live = await listLive(
    tx,
    swaps.filter(({ status }) => UNDECIDED.includes(status)),
  );
  const pending = await lockPending(tx, sql`kind in ('offer', 'swap') and wiw_id is not null`);

  const closings: Closing[] = [];
  const updates: { id: number; offered_to: number[] | null }[] = [];

  for (const request of pending) {
    const current = live.find((other) => isSame(other, request));
    const swap = swaps.find(({ id }) => id === request.wiw_id);

    if (current) updates.push({ id: request.id, offered_to: current.offered_to ?? null });
    else closings.push({ request, because: await findEnding(tx, swap, request.colleague_shift_id) });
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
    .execute();

  await importRequests(
    tx,
    live.filter((request) => !known.some((other) => isSame(request, other))),
    now,
  );
}

async function listLive(tx: Tx, swaps: Swap[]): Promise<Imported[]> {
  const recipients = swaps.flatMap(({ statuses }) => statuses);

  const person = await referencesTo(
    tx,
    'people',
    [...swaps, ...recipients].map(({ user_id }) => user_id),
  );
  const shifts = await findShiftsByWiwId(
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
      const offered_to = allOf(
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

/** Of a completed swap's trades, only one came about. */
async function findEnding(tx: Tx, swap: Swap | undefined, colleagueShiftId: number | null): Promise<Closure> {
  const ending = (swap && ENDINGS[swap.status]) ?? 'withdrawn in When I Work';
  if (!swap || ending !== 'approved in When I Work' || !colleagueShiftId) return ending;

  const { wiw_id } = await tx
    .selectFrom('shifts')
    .select('wiw_id')
    .where('id', '=', colleagueShiftId)
    .executeTakeFirstOrThrow();

  return wiw_id === swap.accepted_id ? ending : 'a shift was reassigned';
}

type Identity = { wiw_id: number | null; colleague_shift_id?: number | null };

function isSame(a: Identity, b: Identity): boolean {
  return a.wiw_id === b.wiw_id && (a.colleague_shift_id ?? null) === (b.colleague_shift_id ?? null);
}
