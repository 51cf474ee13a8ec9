import type { Tx } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import type { Mode } from '@/lib/company/mode';
import { canWriteShifts, isImported, ownsDirectory } from '@/lib/company/mode';
import type { DirectoryRefusal } from '@/lib/company/refusals';
import { decline } from '@/lib/company/refusals';
import { findPerson } from '@/lib/people/person';
import type { Day } from '@/lib/time/days';
import { addDays } from '@/lib/time/days';
import { startOfDay } from '@/lib/time/zones';
import { cancelTimeOff } from './cancel';

/** @deprecated Use `enterTimeOff` from ./enter, which sees to the doctor's shifts and works before the cutover. */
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

/** @deprecated Use `cancelTimeOff` from ./cancel. */
export async function removeTimeOff(tx: Tx, mode: Mode, id: number): Promise<DirectoryRefusal | undefined> {
  const period = await tx.selectFrom('time_off').select('wiw_id').where('id', '=', id).executeTakeFirst();
  if (period && isImported(mode, period)) return decline('owned_by_wiw');

  // What is left is Locum's own, whatever the mode.
  await cancelTimeOff(tx, { mode: canWriteShifts(mode) ? mode : 'coexist', now: new Date() }, id);

  return undefined;
}
