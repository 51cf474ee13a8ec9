import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { DirectoryRefusal } from '@/lib/company/refusals';
import { isRefusal } from '@/lib/refusal';
import { recalculateShiftsIn } from '@/lib/shifts/recalculate';
import { type Draft, draftHospital, type HospitalForm } from './edit/draft';
import type { Hospital } from './hospital';
import { announceNewAddress } from './new-address/announce';
import { announceZoneChange } from './zone-change/announce';

export type { HospitalForm };

/** Adds a hospital, or changes one, with no questions asked. In a new zone its shifts keep their instants. */
export async function saveHospital(
  tx: Tx,
  { mode, now }: Acting,
  id: number | null,
  form: HospitalForm,
): Promise<Hospital | DirectoryRefusal> {
  const draft = await draftHospital(tx, mode, id, form);

  return isRefusal(draft) ? draft : saveDraft(tx, draft, now);
}

export async function saveDraft(tx: Tx, { before, facts, zoneChange }: Draft, now: Date): Promise<Hospital> {
  const write = before
    ? tx.updateTable('hospitals').set(facts).where('id', '=', before.id).returningAll()
    : tx.insertInto('hospitals').values(facts).returningAll();
  const hospital = await write.executeTakeFirstOrThrow();

  if (before) await announceNewAddress(tx, before, hospital, now);

  if (zoneChange) {
    // In another zone, its shifts may fall on other days.
    await recalculateShiftsIn(tx, { now, only: (eb) => eb('hospital_id', '=', hospital.id) });
    await announceZoneChange(tx, zoneChange, { now, tellsOffice: false });
  }

  return hospital;
}
