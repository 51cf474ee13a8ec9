import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese, folded, hasWords } from '@/db/conditions';
import { fold } from '@/db/folding';
import type { Named } from '@/lib/company/choices';
import { matchesHospital, matchesPerson } from './matches';
import { distinguish, listNamesakes } from './namesakes';

const PEOPLE = { table: 'people' as const, detail: sql`coalesce(email::text, '')`, matches: matchesPerson };

const SOURCES = {
  people: { ...PEOPLE, where: undefined },
  doctors: { ...PEOPLE, where: sql`is_doctor` },
  hospitals: {
    table: 'hospitals' as const,
    detail: sql`coalesce(nullif(town, ''), address)`,
    matches: matchesHospital,
    where: undefined,
  },
};

export type DirectoryKind = keyof typeof SOURCES;
export const DIRECTORY_KINDS = Object.keys(SOURCES) as DirectoryKind[];

export interface Suggestion extends Named {
  /** An e-mail address or a town, or whatever else tells it from its namesakes. */
  detail: string;
  /** What its field shows once it is chosen. */
  label: string;
}

export interface Suggestions {
  records: Suggestion[];
  hasMore: boolean;
}

interface Search {
  kind: DirectoryKind;
  typed: string;
  includesInactive: boolean;
}

const MOST_SUGGESTIONS = 20;

/** The active ones first. Then a name that begins as typed, one that has the words, and a match in anything else. */
export async function suggestRecords(
  db: Db,
  { kind, typed, includesInactive }: Search,
): Promise<Suggestions> {
  const { table, detail, matches, where } = SOURCES[kind];
  const name = folded(sql`name`);

  const { rows } = await sql<Omit<Suggestion, 'label'>>`
    select id, name, is_active, ${detail} as detail
    from ${sql.table(table)}
    where ${allOfThese([where, !includesInactive && sql`is_active`, matches(typed)])}
    order by
      is_active desc,
      starts_with(${name}, ${fold(typed)}) desc,
      (${hasWords(sql`name`, typed)})::int desc,
      ${name},
      id
    limit ${MOST_SUGGESTIONS + 1}
  `.execute(db);

  const namesakes = await listNamesakes(db, table);
  const records = rows.slice(0, MOST_SUGGESTIONS).map((record) => ({
    ...record,
    detail: namesakes.get(record.id) ?? record.detail,
    label: distinguish(namesakes, record.id, record.name),
  }));

  return { records, hasMore: rows.length > MOST_SUGGESTIONS };
}
