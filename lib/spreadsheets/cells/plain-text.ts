/** No date, time or number is longer, so no pattern ever runs on a long text. */
const LONGEST_VALUE = 100;

const FULL_WIDTH_SHIFT = 0xfee0;

/** With ordinary digits, dashes and spaces. Empty if it is too long to be a value. */
export function plainText(text: string): string {
  const spaced = text.replace(/\s+/g, ' ').trim();
  if (spaced.length > LONGEST_VALUE) return '';

  return spaced
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_SHIFT))
    .replace(/[\u2010-\u2015\u2212]/g, '-');
}
