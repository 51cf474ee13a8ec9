import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { type DirectoryRefusal, decline } from '@/lib/company/refusals';
import { findHospital } from '@/lib/hospitals/hospital';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import type { Person } from './person';

/** Keeps a doctor away from a hospital, or lets them back. Shifts that they have there stay booked. Safe to repeat. */
export async function setExclusion(
  tx: Tx,
  doctorId: number,
  hospitalId: number,
  isExcluded: boolean,
): Promise<Person | DirectoryRefusal> {
  // In the order in which a save of the person takes them.
  await lock(tx, 'people');
  await lockDoctor(tx, doctorId);

  const doctor = await tx.selectFrom('people').selectAll().where('id', '=', doctorId).executeTakeFirst();
  if (!doctor) return decline('gone');
  if (!(await findHospital(tx, hospitalId))) return decline('unknown_record');

  const others = doctor.excluded_hospital_ids.filter((id) => id !== hospitalId);
  const excluded_hospital_ids = isExcluded ? [...others, hospitalId].sort((a, b) => a - b) : others;

  return tx
    .updateTable('people')
    .set({ excluded_hospital_ids })
    .where('id', '=', doctorId)
    .returningAll()
    .executeTakeFirstOrThrow();
}
