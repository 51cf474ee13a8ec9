import type { Db } from '@/db/client';
import { codeKey, indexByName } from '@/lib/imports/names/keys';
import { personKey } from '@/lib/imports/names/person-names';
import type { Person } from '@/lib/people/person';

/** Everyone whom Locum has, active or not, by each thing that a row can name them by. */
export interface KnownPeople {
  withWiwId(id?: number): Person[];
  withEmail(email?: string | null): Person[];
  withCode(code?: string): Person[];
  withName(name?: string): Person[];
  /** ' Did you mean "Ann Reyes"?', or nothing. */
  suggest(name: string): string;
}

export async function loadKnownPeople(db: Db): Promise<KnownPeople> {
  const people = await db.selectFrom('people').selectAll().orderBy('id').execute();

  const byWiwId = indexByName(people, ({ wiw_id }) => wiw_id?.toString() ?? null, String);
  const byEmail = indexByName(people, ({ email }) => email, String);
  const byCode = indexByName(people, ({ employee_code }) => employee_code, codeKey);
  const byName = indexByName(people, ({ name }) => name, personKey);

  return {
    withWiwId: (id) => (id ? byWiwId.find(String(id)) : []),
    withEmail: (email) => (email ? byEmail.find(email) : []),
    withCode: (code) => (code ? byCode.find(code) : []),
    withName: (name) => (name ? byName.find(name) : []),
    suggest: byName.suggest,
  };
}
