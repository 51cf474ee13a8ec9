import type { Tx } from '@/db/transact';

/** Does nothing to another doctor's search. */
export async function removeSearch(tx: Tx, doctorId: number, id: number): Promise<void> {
  await tx.deleteFrom('saved_searches').where('id', '=', id).where('doctor_id', '=', doctorId).execute();
}
