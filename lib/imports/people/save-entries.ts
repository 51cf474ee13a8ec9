import type { Tx } from '@/db/transact';
import type { Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { savePayrollDetails } from '@/lib/people/save-payroll-details';
import { savePerson } from '@/lib/people/save-person';
import { isSameValue, pick } from '@/lib/records';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { Saving } from '../kind';
import { refuseOverRow } from '../row';
import type { Entry } from './entry';
import type { Lists } from './read/lists';

const PAYROLL = ['is_overtime_exempt', 'employee_code', 'last_name'] as const;

export async function saveEntries(
  tx: Tx,
  mode: Mode,
  entries: Entry[],
  lists: Lists,
  { onSaved }: Saving,
): Promise<Refusal | undefined> {
  const refusal =
    (await lists.regions.create(
      tx,
      entries.flatMap(({ after }) => after.region_ids),
    )) ??
    (await lists.positions.create(
      tx,
      entries.flatMap(({ after }) => after.position_ids),
    ));
  if (refusal) return refusal;

  for (const entry of entries) {
    const saved = await saveEntry(tx, mode, entry, lists);
    if (isRefusal(saved)) return refuseOverRow(entry.row, saved);

    onSaved(1);
  }

  return undefined;
}

async function saveEntry(
  tx: Tx,
  mode: Mode,
  { before, after }: Entry,
  lists: Lists,
): Promise<Person | Refusal> {
  const person = await savePerson(tx, mode, before?.id ?? null, {
    standing: { is_admin: before?.is_admin ?? false, ...pick(after, ['circle', 'managed_hospital_ids']) },
    profile: {
      ...pick(after, ['name', 'email', 'phone', 'is_active', 'is_doctor']),
      region_ids: after.region_ids.map(lists.regions.settle),
      position_ids: after.position_ids.map(lists.positions.settle),
    },
    // So that a shift that was booked since the plan was made stops the import, and is not reopened unseen.
    agreedTo: null,
  });
  if (isRefusal(person) || isSameValue(pick(person, PAYROLL), pick(after, PAYROLL))) return person;

  return savePayrollDetails(tx, mode, person.id, {
    is_overtime_exempt: after.is_overtime_exempt,
    identity: pick(after, ['employee_code', 'last_name']),
  });
}
