// Rows about credentials, exclusions and the office's assignments, whose sentences need more than a verb.
import type { Db } from '@/db/client';
import { credentialWords, type Validity } from '@/lib/credentials/credential';
import { isSameValue } from '@/lib/records';
import { replay } from '../as-of';
import type { AuditRow } from '../rows';
import type { Sentence } from './requests';

const CREDENTIAL_VERBS: Record<string, string> = { created: 'added', updated: 'changed', deleted: 'removed' };

type SentenceFinder = (row: AuditRow, nameHospitals: (ids: number[]) => string) => Sentence | undefined;

export async function loadStaffingSentences(db: Db, rows: AuditRow[]): Promise<SentenceFinder> {
  const credentials = await nameCredentials(db, rows);

  return (row, nameHospitals) => {
    const credential = credentials.get(row.id);
    if (credential) return { deed: `${CREDENTIAL_VERBS[row.event]} the ${credential} of` };

    if (row.table_name === 'people' && row.event === 'updated') return wordExclusion(row, nameHospitals);

    return row.table_name === 'shifts' ? wordBooking(row, rows) : undefined;
  };
}

/** By the row's id. An update's row holds only what changed, and the credential may have been removed since. */
async function nameCredentials(db: Db, rows: AuditRow[]): Promise<Map<number, string>> {
  const names = rows
    .filter((row) => row.table_name === 'credentials')
    .map(async ({ id, event, record_id, created_at, old_values, new_values }) => {
      const earlier =
        event === 'updated' && (await replay(db, { table: 'credentials', id: record_id }, created_at));

      return [id, credentialWords({ ...earlier, ...old_values, ...new_values } as Validity)] as const;
    });

  return new Map(await Promise.all(names));
}

function wordExclusion(row: AuditRow, nameHospitals: (ids: number[]) => string): Sentence | undefined {
  const was = (row.old_values?.excluded_hospital_ids ?? []) as number[];
  const now = (row.new_values?.excluded_hospital_ids ?? []) as number[];

  const added = now.filter((id) => !was.includes(id));
  if (added.length > 0) return { deed: 'kept', ending: ` away from ${nameHospitals(added)}` };

  const removed = was.filter((id) => !now.includes(id));
  if (removed.length > 0) return { deed: 'stopped keeping', ending: ` away from ${nameHospitals(removed)}` };

  return undefined;
}

/** The office's assignment and the approval that follows it in its transaction are one act. */
function wordBooking(row: AuditRow, rows: AuditRow[]): Sentence | undefined {
  const together = rows.filter(
    (other) =>
      other.table_name === 'shifts' &&
      other.record_id === row.record_id &&
      other.transaction_id === row.transaction_id &&
      other.origin === 'locum',
  );

  const assignment = together.find(({ new_values }) => new_values?.doctor_id);
  const approval = together.find(
    ({ id, new_values }) =>
      id > (assignment?.id ?? id) && (new_values?.approved_at || new_values?.is_preapproved),
  );
  if (!approval) return undefined;

  if (row === approval) return { isEcho: true };
  if (row !== assignment) return undefined;

  return {
    ending: approval.new_values?.approved_at ? ', and approved it' : undefined,
    outcome: combine(row, approval),
  };
}

/** What two changes to a record come to. A field that ends as it began is left out. */
function combine(first: AuditRow, second: AuditRow): Sentence['outcome'] {
  const was = first.old_values && { ...second.old_values, ...first.old_values };
  const now = Object.entries({ ...first.new_values, ...second.new_values });

  return {
    old_values: was,
    new_values: Object.fromEntries(now.filter(([field, value]) => !isSameValue(was?.[field], value))),
  };
}
