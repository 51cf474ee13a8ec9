// Locum never writes people, hospitals, regions or positions to When I Work, nor time off that has no request. What
// going back does with those that changed meanwhile, in words.
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { loadWording } from '@/lib/audit/fields';
import { CORE_KINDS, getRecordKind } from '@/lib/audit/kinds';
import { getCompany } from '@/lib/company/company';
import { isSameValue, pick } from '@/lib/records';
import { type Difference, listDifferences, losesRoles, NO_ROLES } from '../listeners/directory';

export interface Mention {
  subject: string;
  href?: string;
  remark: string;
}

export const MOST_NAMED = 100;

/** They follow from other fields, or change nothing yet. */
const UNSAID = ['wiw_id', 'town', 'zip_latitude', 'zip_longitude', 'is_region_chosen', 'new_email'];

/** The edits to imported records, which go back to When I Work's values. */
export async function listUndone(tx: Tx): Promise<Mention[]> {
  const { time_zone } = await getCompany(tx);

  const requests = await tx.selectFrom('requests').select('wiw_id').where('kind', '=', 'time_off').execute();
  const sent = new Set(requests.map(({ wiw_id }) => wiw_id));
  const differences = (await listDifferences(tx)).filter(
    ({ table, wiwId }) => table !== 'time_off' || !sent.has(wiwId),
  );

  const records = differences.map((difference) => {
    const { table, ours } = difference;
    const theirs = losesRoles(difference) ? withoutRoles(difference) : difference.theirs;
    const fields = Object.keys(theirs).filter(
      (field) => !UNSAID.includes(field) && !isSameValue(ours?.[field], theirs[field]),
    );
    const [was, values] = JSON.parse(JSON.stringify([pick(ours ?? {}, fields), pick(theirs, fields)]));

    return { table, ours, was, values, kind: getRecordKind(CORE_KINDS, table) };
  });
  const wording = await loadWording(tx, [
    ...records,
    ...records.map(({ kind, was }) => ({ kind, values: was })),
  ]);

  const mentions = records.flatMap(({ table, ours, was, values, kind }) => {
    const word = (field: string): string => wording.value(kind, field, values[field], time_zone);
    if (!ours)
      return {
        subject: `${word('doctor_id')}'s time off`,
        remark: `It comes back, from ${word('starts_at')}.`,
      };

    const remark = wording
      .changes(kind, was, values, time_zone)
      .map(({ label, was, now }) => `${label}: from ${was || 'none'} to ${now || 'none'}.`)
      .join(' ');
    const href = table === 'people' || table === 'hospitals' ? `/admin/${table}/${ours.id}` : undefined;

    return remark ? { subject: String(ours.name ?? 'Time off'), href, remark } : [];
  });

  return withRestCounted(mentions.slice(0, MOST_NAMED), mentions.length);
}

/** Someone who is no longer an admin follows When I Work's address too. */
function withoutRoles({ ours, theirs }: Difference): Difference['theirs'] {
  const email = theirs.email ?? theirs.new_email ?? ours?.new_email ?? ours?.email;

  return { ...theirs, ...NO_ROLES, email };
}

/** The records that were added here, and stay here alone. */
export async function listAdded(db: Db, since: Date): Promise<Mention[]> {
  const { rows } = await sql<{ name: string; table_name: string }>`
    select distinct table_name, coalesce(people.name, hospitals.name, regions.name, positions.name) as name
    from audits
    left join people on people.id = person_id
    left join hospitals on hospitals.id = hospital_id
    left join regions on table_name = 'regions' and regions.id = record_id
    left join positions on table_name = 'positions' and positions.id = record_id
    where table_name in ('people', 'hospitals', 'regions', 'positions', 'time_off') and created_at > ${since}
      and source not in ('scan', 'webhook') and people.is_doctor is not false and event = 'created'
      and new_values ->> 'request_id' is null
    order by table_name, name
    limit ${MOST_NAMED}
  `.execute(db);

  return rows.map(({ name, table_name }) => ({
    subject: table_name === 'time_off' ? `${name}'s time off` : name,
    remark: 'Added here. Add it by hand in When I Work too.',
  }));
}

export function withRestCounted(mentions: Mention[], total: number): Mention[] {
  return total > mentions.length
    ? [...mentions, { subject: `And ${total - mentions.length} more`, remark: '' }]
    : mentions;
}
