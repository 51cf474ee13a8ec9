import type { Tx } from '@/db/transact';
import { createShifts, lockShift, saveShifts } from '../save';
import type { Claim, Roster } from './roster';

/** Locum as its own system of record. The assignment happens in the transaction that confirms the take. */
export const ownRoster: Roster = {
  refresh: async () => true,
  assign: async (claim) => ({ is: 'given', record: (tx) => givePlace(tx, claim) }),
  readBack: async () => ({ is: 'not_yet' }),
};

async function givePlace(tx: Tx, claim: Claim): Promise<number> {
  const now = new Date();

  const shift = await lockShift(tx, claim.shift.id);
  if (shift?.status !== 'open') throw new Error(`Shift ${claim.shift.id} closed while it was claimed`);

  const place = { ...shift, doctor_id: claim.doctor.id, places: 1, assigned_at: now, approved_at: null };

  if (shift.places === 1) {
    await saveShifts(tx, [place], now);
    return shift.id;
  }

  const { id: _, ...facts } = place;
  await saveShifts(tx, [{ ...shift, places: shift.places - 1 }], now);
  const [placeId] = await createShifts(tx, [{ ...facts, wiw_id: null, created_at: now }], now);
  if (placeId === undefined) throw new Error(`Shift ${shift.id} did not split`);

  return placeId;
}
