import type { RawBuilder } from 'kysely';
import { sql } from 'kysely';

type Maybe = RawBuilder<unknown> | false | 0 | '' | null | undefined;

/** Joins the conditions that apply, as from a page's filters. With none, everything matches. */
export function allOfThese(conditions: Maybe[]): RawBuilder<boolean> {
  return sql<boolean>`(${sql.join([sql`true`, ...conditions.filter(Boolean)], sql` and `)})`;
}

/** Each word is somewhere in `text`, in any letter case. */
export function hasWords(text: RawBuilder<unknown>, search: string): RawBuilder<boolean> {
  return allOfThese(
    search.split(/\s+/).map((word) => word && sql`strpos(lower(${text}), lower(${word})) > 0`),
  );
}
