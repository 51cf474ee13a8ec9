import type { Tx } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import type { Mode } from '@/lib/company/mode';
import { isImported, ownsDirectory } from '@/lib/company/mode';
import type { DirectoryRefusal } from '@/lib/company/refusals';
import { decline } from '@/lib/company/refusals';
import { findPerson } from '@/lib/people/person';
import type { Day } from '@/lib/time/days';
import { addDays } from '@/lib/time/days';
import { startOfDay } from '@/lib/time/zones';

/** Whole days, on the company's clock. Shifts that the doctor already has in them are left to the office. */
export async function addTimeOff(
  tx: Tx,
  mode: Mode,
  doctorId: number,
  first: Day,
  last: Day,
): Promise<DirectoryRefusal | undefined> {
  if (!ownsDirectory(mode)) return decline('owned_by_wiw');
  if (last < first) return decline('backwards');
  if (!(await findPerson(tx, doctorId))) return decline('gone');

  const { time_zone } = await getCompany(tx);
  const span = { starts_at: startOfDay(first, time_zone), ends_at: startOfDay(addDays(last, 1), time_zone) };

  await tx
    .insertInto('time_off')
    .values({ doctor_id: doctorId, ...span })
    .execute();

  return undefined;
}

export async function removeTimeOff(tx: Tx, mode: Mode, id: number): Promise<DirectoryRefusal | undefined> {
  const period = await tx.selectFrom('time_off').select('wiw_id').where('id', '=', id).executeTakeFirst();
  if (period && isImported(mode, period)) return decline('owned_by_wiw');

  await tx.deleteFrom('time_off').where('id', '=', id).execute();

  return undefined;
}
