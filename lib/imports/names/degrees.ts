// The letters after a name. Capitals alone do not tell them from a first name: "Reyes, ANN".

const DEGREE =
  /^(dvm|vmd|bvsc|bvms|bvm&s|bvetmed|mvb|[mf]rcvs|d?a[cb]v[a-z]+(-[a-z]+)?|decv[a-z]+|dac(aw|zm|lam)|cv(a|t|pm|pp|smt|ch|ft|mma)|ccr[ptv]|[lr]vt|lvmt|vts|mph|mpvm|phd|[bm]sc|cpa)$/;

/** Also somebody's initials. */
const SHORT_DEGREE = /^[bm]s$/;

/** Also somebody's name. */
const NAME_OR_DEGREE = /^(mba|ma|ba|md)$/;

/** "VTS (ECC)" */
const SPECIALTY = /^\([A-Za-z]+\)$/;

/** "Al Bo, MS, DVM" becomes "Al Bo", and "Reyes DVM, Ann" becomes "Reyes, Ann". */
export function dropDegrees(typed: string): string {
  const kept: string[] = [];
  let nameWords = 0;

  for (const part of typed.split(',')) {
    const words = part.split(/\s+/).filter(Boolean);
    const start = words.findIndex((_, at) => nameWords + at > 0 && areDegrees(words, at, nameWords + at));

    nameWords += start < 0 ? words.length : start;

    if (start < 0) kept.push(part);
    else if (start > 0) kept.push(`${kept.length > 0 ? ' ' : ''}${words.slice(0, start).join(' ')}`);
  }

  return kept.join(',');
}

/** Whether the words between two commas are all degrees, from this one on. */
function areDegrees(words: string[], start: number, nameWords: number): boolean {
  return words.slice(start).every((word, at) => {
    if (at > 0 && SPECIALTY.test(word)) return true;

    return word.split('/').every((piece, pieceAt) => {
      const letters = piece.replace(/[.()]/g, '');
      const key = letters.toLowerCase();
      if (DEGREE.test(key)) return true;
      if (at + pieceAt > 0) return SHORT_DEGREE.test(key) || NAME_OR_DEGREE.test(key);

      const mayBeDegree = SHORT_DEGREE.test(key) || (start === 0 && NAME_OR_DEGREE.test(key));

      return mayBeDegree && nameWords > 1 && letters === letters.toUpperCase();
    });
  });
}
