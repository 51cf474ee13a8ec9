import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { parseId } from '@/lib/requests/ids';
import type { RecordKind, SubjectTable } from './kinds';
import { CORE_KINDS, SUBJECTS } from './kinds';
import type { RecordRef } from './rows';

export type { RecordRef };

const SUBJECT_TABLES = Object.keys(SUBJECTS) as SubjectTable[];

/** The records whose histories make up a timeline, which is named like `shifts-12`. */
export async function listTimelineRecords(db: Db, kinds: RecordKind[], name: string): Promise<RecordRef[]> {
  const [prefix, number] = name.split('-');
  const table = SUBJECT_TABLES.find((candidate) => candidate === prefix);
  const id = parseId(number);

  return table && id ? listRecordsAbout(db, kinds, table, id) : [];
}

/** Everything that has, or is about something that has, this id in the outside system. */
export async function listRecordsWithWiwId(db: Db, kinds: RecordKind[], wiwId: number): Promise<RecordRef[]> {
  const copies = kinds
    .filter((kind) => !CORE_KINDS.includes(kind))
    .map(({ table }) => ({ table, id: wiwId }));

  const own = await Promise.all(
    SUBJECT_TABLES.map(async (table) => {
      const record = await db.selectFrom(table).select('id').where('wiw_id', '=', wiwId).executeTakeFirst();

      return record ? listRecordsAbout(db, kinds, table, record.id) : [];
    }),
  );

  return [...copies, ...own.flat()];
}

async function listRecordsAbout(
  db: Db,
  kinds: RecordKind[],
  table: SubjectTable,
  id: number,
): Promise<RecordRef[]> {
  const keys = { id: [id], wiw_id: await listPastWiwIds(db, table, id) };

  const direct = kinds.map(async ({ table: own, about }) => {
    if (about?.table !== table) return [];
    const ids = about.column ? await listIdsWhere(db, own, about.column, keys[about.key]) : keys[about.key];

    return ids.map((recordId) => ({ table: own, id: recordId }));
  });

  // A shift's timeline includes its time entries.
  const entryIds = table === 'shifts' ? await listIdsWhere(db, 'time_entries', 'shift_id', [id]) : [];
  const worked = entryIds.map((entryId) => listRecordsAbout(db, kinds, 'time_entries', entryId));

  // A correction request is listed under the shift, but belongs on its entry's timeline too.
  const askedIds = table === 'time_entries' ? await listIdsWhere(db, 'corrections', 'entry_id', [id]) : [];
  const asked = askedIds.map((askedId) => ({ table: 'corrections', id: askedId }));

  // A person's own small records may have been deleted, so they are found in the trail itself.
  const deleted = table === 'people' ? [listDeletedAbout(db, id)] : [];

  return (await Promise.all([...direct, ...worked, asked, ...deleted, listRequests(db, table, id)])).flat();
}

/** A request belongs to both its shifts, and to everyone whom it names or once named. */
async function listRequests(db: Db, table: SubjectTable, id: number): Promise<RecordRef[]> {
  if (table !== 'shifts' && table !== 'people') return [];

  const requests = db.selectFrom('requests').select('id');
  const accepted = db
    .selectFrom('audits')
    .select('record_id as id')
    .where('table_name', '=', 'requests')
    .where('actor_id', '=', id)
    .where(sql`new_values ->> 'accepted_at'`, 'is not', null);

  const ofShift = requests.where((eb) => eb.or({ shift_id: id, colleague_shift_id: id }));
  const ofPerson = requests
    .where((eb) =>
      eb.or([
        eb('doctor_id', '=', id),
        eb('colleague_id', '=', id),
        eb(eb.val(id), '=', eb.fn.any('offered_to')),
      ]),
    )
    .union(accepted);
  const rows = await (table === 'shifts' ? ofShift : ofPerson).execute();

  return rows.map((row) => ({ table: 'requests', id: row.id }));
}

/** Taking a shift can give it another id in When I Work. */
async function listPastWiwIds(db: Db, table: SubjectTable, id: number): Promise<number[]> {
  const { rows } = await sql<{ id: number }>`
    select distinct (new_values ->> 'wiw_id')::bigint as id from audits
    where table_name = ${table} and record_id = ${id} and new_values ->> 'wiw_id' is not null
  `.execute(db);

  return rows.map((row) => row.id);
}

async function listIdsWhere(db: Db, table: string, column: string, values: number[]): Promise<number[]> {
  const { rows } = await sql<{ id: number }>`
    select id from ${sql.table(table)} where ${sql.ref(column)} = ${anyOf(values)}
  `.execute(db);

  return rows.map((row) => row.id);
}

function listDeletedAbout(db: Db, personId: number): Promise<RecordRef[]> {
  return db
    .selectFrom('audits')
    .select(['table_name as table', 'record_id as id'])
    .where('person_id', '=', personId)
    .where('event', '=', 'deleted')
    .execute();
}

/** @deprecated Use `listTimelineRecords`. */
export const recordsOfTimeline = listTimelineRecords;

/** @deprecated Use `listRecordsWithWiwId`. */
export const recordsWithWiwId = listRecordsWithWiwId;
