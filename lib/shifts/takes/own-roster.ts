import type { Tx } from '@/db/transact';
import { givePlace } from '../give-place';
import { lockShift } from '../save';
import type { Claim, Roster } from './roster';

/** Locum as its own system of record. The assignment happens in the transaction that confirms the take. */
export const ownRoster: Roster = {
  refresh: async () => true,
  assign: async (claim) => ({ is: 'given', record: (tx) => record(tx, claim) }),
  readBack: async () => ({ is: 'not_yet' }),
};

async function record(tx: Tx, claim: Claim): Promise<number> {
  const shift = await lockShift(tx, claim.shift.id);
  if (shift?.status !== 'open') throw new Error(`Shift ${claim.shift.id} closed while it was claimed`);

  return (await givePlace(tx, shift, claim.doctor.id, new Date())).place.id;
}
