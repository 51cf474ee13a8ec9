import type { Tx } from '@/db/transact';
import { credentialStamp, saveCredential } from '@/lib/credentials/save-credential';
import { lockDoctors } from '@/lib/doctor-requests/answer/lock-request';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { Saving } from '../kind';
import { refuseOverRow } from '../row';
import { isToSave } from './describe';
import type { DoctorHoldings } from './match';

export async function saveHoldings(
  tx: Tx,
  all: DoctorHoldings[],
  { onSaved }: Saving,
): Promise<Refusal | undefined> {
  const writes = all.flatMap(({ doctor, holdings }) =>
    holdings.filter(isToSave).map((holding) => ({ doctorId: doctor.id, ...holding })),
  );

  // All at once and in order: taken row by row, they could deadlock with a swap between two of these doctors.
  await lockDoctors(
    tx,
    writes.map(({ doctorId }) => doctorId),
  );

  for (const { doctorId, form, stored, row } of writes) {
    const saved = await saveCredential(
      tx,
      doctorId,
      form,
      stored && { id: stored.id, stamp: credentialStamp(stored) },
    );
    if (isRefusal(saved)) return row ? refuseOverRow(row, saved) : saved;

    onSaved(1);
  }

  return undefined;
}
