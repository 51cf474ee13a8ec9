// A workbook stores dates, times and ZIP codes as numbers. Only a cell's format says which a number is.

/** Quoted text, a [bracket], an escaped character, padding, a keyword, or any one character. */
const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|General|AM\/PM|A\/P|E[+-]|./gis;

const CONDITION = /^\[(<=|>=|<|>|=)(-?[\d.]+)\]$/;

export type Meaning = 'date' | 'month' | 'time' | 'date and time' | 'duration' | 'percent' | 'number';

export interface Section {
  meaning: Meaning;
  tokens: string[];
  /** Whether this is the section for a value. */
  fits(value: number): boolean;
}

/** A format has a section for each range of values: `[<=99999]00000;00000-0000`. */
export type NumberFormat = Section[];

export function parseNumberFormat(code: string): NumberFormat {
  const sections: string[][] = [[]];

  for (const token of code.match(TOKEN) ?? []) {
    if (token === ';') sections.push([]);
    else sections.at(-1)?.push(token);
  }

  return sections.map((tokens) => ({ meaning: findMeaning(tokens), tokens, fits: readCondition(tokens) }));
}

function findMeaning(tokens: string[]): Meaning {
  const has = (pattern: RegExp): boolean => tokens.some((token) => pattern.test(token));
  if (has(/^\[(h+|m+|s+)\]$/i)) return 'duration';

  // An "m" is the minutes beside an hour or a second, and otherwise the month.
  const hasTime = has(/^([hs]|AM\/PM|A\/P)$/i);
  const hasDate = has(/^[dy]$/i) || (!hasTime && has(/^m$/i));

  if (hasDate && !hasTime && !has(/^d$/i)) return 'month';
  if (hasDate) return hasTime ? 'date and time' : 'date';
  if (hasTime) return 'time';

  return has(/^%$/) ? 'percent' : 'number';
}

function readCondition(tokens: string[]): Section['fits'] {
  const [, operator, bound] = tokens.map((token) => CONDITION.exec(token)).find(Boolean) ?? [];
  if (!operator) return () => true;

  return (value) => operator.includes(value < Number(bound) ? '<' : value > Number(bound) ? '>' : '=');
}
