import type { Expression, RawBuilder } from 'kysely';
import { sql } from 'kysely';
import { GAP_IN_NUMBER, IGNORED, LONE_ACCENT, PLAIN_LETTERS, splitSearch } from './folding';

type Maybe = Expression<unknown> | false | 0 | '' | null | undefined;

/** Joins the conditions that apply, as from a page's filters. With none, everything matches. */
export function allOfThese(conditions: Maybe[]): RawBuilder<boolean> {
  return sql<boolean>`(${sql.join([sql`true`, ...conditions.filter(Boolean)], sql` and `)})`;
}

/** Each word is somewhere in `text`, in any order, whatever the accents, punctuation and letter case. */
export function hasWords(text: RawBuilder<unknown>, search: string): RawBuilder<boolean> {
  const words = splitSearch(search);
  if (!words?.length) return sql.lit(words !== undefined);

  // Folding has taken out the characters that `like` gives a meaning.
  const whole = sql`all(${words.map((word) => `%${word}%`)}::text[])`;
  const scattered = sql`all(${words.map((word) => `%${[...word].join('%')}%`)}::text[])`;

  // Folding is slow, and most rows can be settled without it: from ASCII it only ever takes characters away.
  return sql<boolean>`case
    when octet_length(${text}) > length(${text}) then ${folded(text)} like ${whole}
    when not (lower((${text}) collate "C") like ${scattered}) then false
    else lower((${text}) collate "C") like ${whole} or ${folded(text)} like ${whole}
  end`;
}

/** What `fold` makes of a text. It needs no extension, which a managed database may refuse. */
export function folded(text: RawBuilder<unknown>): RawBuilder<string> {
  const lowered = sql`lower(normalize(replace(${text}, ${LONE_ACCENT}, ''), nfkd))`;

  const plain = Object.entries(PLAIN_LETTERS).reduce(
    (inner, [letter, spelling]) => sql`replace(${inner}, ${letter}, ${spelling})`,
    lowered,
  );

  return sql`regexp_replace(regexp_replace(${plain}, ${IGNORED}, '', 'g'), ${GAP_IN_NUMBER}, '\\1', 'g')`;
}
