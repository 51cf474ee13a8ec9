import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { hasWords } from '@/db/conditions';
import { SEARCHED_TEXT } from '@/lib/directory/matches';
import { parseId } from '@/lib/requests/ids';
import { matchesSearch } from '@/lib/text/search';
import type { RecordKind } from './kinds';
import { isAmong } from './rows';
import { listRecordsWithWiwId } from './timeline';

/** The rows of more than so many are too many to gather first, and are close together in the trail. */
const FEW_MATCHES = 50;

/** Digits that may be a ZIP code or a phone number, as well as an id. */
const ZIP_OR_PHONE = /^(\d{5}|\d{7}|1?\d{10})$/;

/** The rows about the people and hospitals that `q` finds, or about whatever has it as an id in When I Work. */
export async function searchTrail(db: Db, kinds: RecordKind[], q: string): Promise<RawBuilder<unknown>> {
  const wiwId = parseId(q.replace(/^#/, ''));

  const conditions = [
    ...(wiwId ? [isAmong(await listRecordsWithWiwId(db, kinds, wiwId))] : []),
    ...(!wiwId || ZIP_OR_PHONE.test(q) ? await searchDirectory(db, q) : []),
  ];

  return sql`(${sql.join([sql`false`, ...conditions], sql` or `)})`;
}

async function searchDirectory(db: Db, q: string): Promise<RawBuilder<unknown>[]> {
  const [people, hospitals] = await Promise.all([
    listMatches(db, 'people', q),
    listMatches(db, 'hospitals', q),
  ]);

  const ofHospitals =
    hospitals.length > FEW_MATCHES
      ? [sql`hospital_id = ${anyOf(hospitals)}`]
      : hospitals.map((id) => sql`hospital_id = ${id}`);

  return people.length > 0 ? [isAboutPeople(people), ...ofHospitals] : ofHospitals;
}

/** A row names one doctor, so one who was replaced by another is found by the old value. */
function isAboutPeople(ids: number[]): RawBuilder<unknown> {
  const isNamed = sql`person_id = ${anyOf(ids)}`;
  const wasNamed = sql`(
    event = 'updated' and old_values ->> 'doctor_id' is not null and (old_values ->> 'doctor_id')::bigint = ${anyOf(ids)}
  )`;

  if (ids.length > FEW_MATCHES) return sql`(${isNamed} or ${wasNamed})`;

  return sql`id = any(array(select id from audits where ${isNamed} union all select id from audits where ${wasNamed}))`;
}

/** A name that was typed in full leaves out the longer ones that contain it. */
async function listMatches(db: Db, table: 'people' | 'hospitals', q: string): Promise<number[]> {
  const found = await db
    .selectFrom(table)
    .select(['id', 'name'])
    .where(hasWords(SEARCHED_TEXT[table], q))
    .execute();
  const exact = found.filter(({ name }) => matchesSearch(name, q) && matchesSearch(q, name));

  return (exact.length > 0 ? exact : found).map(({ id }) => id);
}
