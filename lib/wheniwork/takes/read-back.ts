import type { Claim } from '@/lib/shifts/takes/roster';
import { after, before, DAY } from '@/lib/time/spans';
import type { Connection } from '../connection';
import { shifts, type WiwShift } from '../mirror/entities/shifts';
import { fetchList, type Reading } from '../mirror/reading';
import { recognizePlace } from './recognize';
import { readSlot } from './slot';

/** When I Work cuts a longer list short. */
const WINDOW = 89 * DAY;

/** How far past the offer's own date a moved place is looked for. */
const FURTHEST_MOVE = 180 * DAY;

export interface ReadBack {
  /** The shifts in the offer's hours, and the place if it is elsewhere. */
  reading: Reading<'wiw_shifts'>;
  place?: WiwShift;
  /** The offer is open and just as it was when the assignment left, which shows that nothing has landed so far. */
  isUntouched: boolean;
}

/**
 * Looks for the doctor's place in the offer's hours. If it is not there although something has happened to the offer,
 * the doctor's own shifts are read, up to `searches` times, since a list can be wrongly empty.
 */
export async function readBack(
  wiw: Connection,
  claim: Claim,
  original: WiwShift,
  searches: number,
): Promise<ReadBack> {
  const slot = await readSlot(wiw, original);
  const present = slot.rows.find((row) => row.id === original.id);

  const isUntouched =
    present?.user_id === 0 &&
    present.instances === original.instances &&
    present.updated_at?.getTime() === original.updated_at?.getTime();

  const offer = { versions: present ? [original, present] : [original], isUntouched };

  const inSlot = await recognizePlace(wiw, claim, offer, slot.rows);
  if (inSlot || isUntouched) return { reading: slot, place: inSlot, isUntouched };

  for (let count = 0; count < searches; count += 1) {
    const place = await recognizePlace(wiw, claim, offer, await listDoctorsShifts(wiw, claim, original));
    if (!place) continue;

    const rows = [...slot.rows.filter((row) => row.id !== place.id), place];
    return { reading: { ...slot, rows }, place, isUntouched };
  }

  return { reading: slot, isUntouched };
}

async function listDoctorsShifts(
  { client }: Connection,
  { doctor }: Claim,
  offer: WiwShift,
): Promise<WiwShift[]> {
  const rows: WiwShift[] = [];
  const last = after(offer.start_time, FURTHEST_MOVE);

  for (let start = before(new Date(), DAY); start < last; start = after(start, WINDOW)) {
    const query = {
      start,
      end: after(start, WINDOW),
      user_id: doctor.wiw_id ?? 0,
      include_open: false,
      include_allopen: false,
    };

    rows.push(...(await fetchList(client('urgent'), shifts, query)).rows);
  }

  return rows;
}
