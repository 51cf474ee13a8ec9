const PLAIN = /^[ -~]*$/;

/** Word and Access break a line inside a cell with a vertical tab. */
const LINE_BREAK = /\r\n?|[\v\f\u0085\u2028\u2029]/g;

// biome-ignore lint/suspicious/noControlCharactersInRegex: A terminal's color codes start with one.
const COLOR_CODE = /\u001B\[[\d;]*m/g;

const ODD_SPACE = /[\t\p{Zs}]/gu;

/** Controls, halves of a surrogate pair, and marks with no width. What emoji are built from is spared. */
const INVISIBLE = /(?!\n|\u200D|[\u{E0020}-\u{E007F}])[\p{Cc}\p{Cf}\p{Cs}\uFFFE\uFFFF]/gu;

/** An emoji's own joiner or flag letters, captured, or else a stray one. */
const EMOJI_JOINERS =
  /(\p{Extended_Pictographic}(?:\uFE0F|\p{Emoji_Modifier})?\u200D(?=\p{Extended_Pictographic})|\u{1F3F4}[\u{E0020}-\u{E007F}]+)|\u200D|[\u{E0020}-\u{E007F}]/gu;

/** Unicode's own bound for text that is safe to normalize, which takes the square of a run's length. */
const PILED_ACCENTS = /(\p{M}{30})\p{M}+/gu;

/** The text that a person sees in a cell, without what only a program can see. */
export function cleanCell(text: string): string {
  if (PLAIN.test(text)) return text.trim();

  return text
    .replace(LINE_BREAK, '\n')
    .replace(COLOR_CODE, '')
    .replace(ODD_SPACE, ' ')
    .replace(INVISIBLE, '')
    .replace(EMOJI_JOINERS, '$1')
    .replace(PILED_ACCENTS, '$1')
    .normalize('NFC')
    .trim();
}
