import type { Db } from '@/db/client';
import type { FieldChange } from './fields';
import { loadWording } from './fields';
import type { RecordKind } from './kinds';
import { getRecordKind } from './kinds';
import type { Values } from './rows';
import type { RecordRef } from './timeline';

/** A record as it stood at a moment, by replaying its rows. Undefined before it was made and after it was deleted. */
export async function replay(db: Db, { table, id }: RecordRef, at: Date): Promise<Values | undefined> {
  const rows = await db
    .selectFrom('audits')
    .select(['event', 'new_values as values'])
    .$castTo<{ event: string; values: Values | null }>()
    .where('table_name', '=', table)
    .where('record_id', '=', id)
    .where('created_at', '<=', at)
    .orderBy('id')
    .execute();

  let record: Values | undefined;
  for (const { event, values } of rows) record = event === 'deleted' ? undefined : { ...record, ...values };

  return record;
}

export interface PastRecord {
  noun: string;
  /** Missing if it did not exist then. */
  fields?: FieldChange[];
}

/** A core record, and the outside system's copy of it, as they stood at a moment. */
export async function recordAsOf(
  db: Db,
  kinds: RecordKind[],
  subject: RecordRef,
  at: Date,
  zone: string,
): Promise<PastRecord[]> {
  const own = await replay(db, subject, at);
  const past = [{ kind: getRecordKind(kinds, subject.table), values: own }];

  const copy = kinds.find(
    ({ about }) => about?.table === subject.table && about.key === 'wiw_id' && !about.column,
  );
  if (copy && typeof own?.wiw_id === 'number') {
    past.push({ kind: copy, values: await replay(db, { table: copy.table, id: own.wiw_id }, at) });
  }

  const wording = await loadWording(db, past);

  return past.map(({ kind, values }) => ({
    noun: kind.noun,
    fields: values && wording.changes(kind, null, values, zone),
  }));
}
