// What a search ignores, as steps that PostgreSQL and JavaScript both take on text in lower case. The ranges are
// spelled out because PostgreSQL's character classes depend on the database's locale. This file imports nothing, so
// that it can go to the browser.

/** Accents, once they are parted from their letters, and punctuation. */
export const IGNORED = '[!-/:-@\\[-`{-~\\u00a1-\\u00bf\\u02b0-\\u036f\\u200b-\\u206f\\u2212]';

/** An accent that is typed for an apostrophe. Normalizing would turn it into a space. */
export const LONE_ACCENT = '\u00b4';

/** So that a phone number is one word, however it was written. */
export const GAP_IN_NUMBER = '([0-9]) +(?=[0-9])';

/** Letters that Unicode does not part into a plain letter and an accent. */
export const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};

/** "St. Mary’s Clínica" becomes "st marys clinica". */
export function fold(text: string): string {
  const lowered = text.replaceAll(LONE_ACCENT, '').normalize('NFKD').toLowerCase();

  return lowered
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(new RegExp(IGNORED, 'g'), '')
    .replace(new RegExp(GAP_IN_NUMBER, 'g'), '$1');
}

const PHONE = /(?<![\w@.])(?:\+?1\W*)?\(?(\d{3})\W*(\d{3})\W*(\d{4})(?:\W*(?:x|ext)\W*\d+)?(?![\w@])/gi;
const ZIP_PLUS_FOUR = /\b(\d{5})\p{Pd}\d{4}\b/gu;

/** Punctuation parts words, unless it is an apostrophe or lies between digits. */
const WORD_BREAK = /(?<!\d)[^\P{P}'‘’]|[^\P{P}'‘’](?!\d)/u;

/** People are stored without one. */
const TITLES = ['dr', 'doctor'];

/** The folded words that must all be found. Undefined if only punctuation was typed, which finds nothing. */
export function splitSearch(typed: string): string[] | undefined {
  const words = typed
    .replace(PHONE, ' $1$2$3 ')
    .replace(ZIP_PLUS_FOUR, '$1')
    .split(/\s+/)
    .flatMap((word) => (word.includes('@') ? word : word.split(WORD_BREAK)))
    .map(fold)
    .filter(Boolean);

  const [first, ...rest] = words;
  if (!first) return typed.trim() ? undefined : [];

  return TITLES.includes(first) && rest.length > 0 ? rest : words;
}
