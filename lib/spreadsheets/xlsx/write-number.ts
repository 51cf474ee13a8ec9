import { cleanCell } from '../clean-cell';
import type { NumberFormat } from './number-format';
import { writeSerial } from './write-serial';

/** Excel shows 15 digits. Those after are the noise of binary fractions. */
const DECIMAL = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 15, useGrouping: false });

/** Smaller than this is what is left of a subtraction that should have made zero. */
const NOISE = 1e-10;

const isDigit = (token: string): boolean => token === '0' || token === '#';

/** The text that a person means by a number in a format. A format's rounding is not applied. */
export function writeNumber(
  value: number,
  format: NumberFormat | undefined,
  countsFrom1904: boolean,
): string {
  const section = format?.find(({ fits }) => fits(value));
  if (!section) return writeDecimal(value);

  const { meaning, tokens } = section;
  if (meaning === 'percent') return `${writeDecimal(value * 100)}%`;
  if (meaning === 'number') return applyFormat(writeDecimal(value), tokens);

  return writeSerial(value, meaning, countsFrom1904) ?? writeDecimal(value);
}

function writeDecimal(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);

  return Math.abs(value) < NOISE ? '0' : DECIMAL.format(value);
}

/** Adds the zeros and the words of formats such as `00000-0000`, `"VET-"0000` and `0.0 "hours"`. */
function applyFormat(decimal: string, tokens: string[]): string {
  const isPattern = tokens.includes('0') && !tokens.some((token) => /^([.,?/]|E[+-])$/i.test(token));
  if (isPattern && /^\d+$/.test(decimal)) return cleanCell(fillPattern(decimal, tokens));

  const last = tokens.findLastIndex((token) => /^([0#?]|General)$/i.test(token));
  const unit =
    last < 0
      ? ''
      : tokens
          .slice(last + 1)
          .map(writeLiteral)
          .join('');

  return /\p{L}/u.test(unit) ? cleanCell(decimal + unit) : decimal;
}

/** From the right. The first placeholder takes all the digits that are left. */
function fillPattern(decimal: string, tokens: string[]): string {
  const digits = [...decimal];
  const first = tokens.findIndex(isDigit);

  return tokens.reduceRight((text, token, index) => {
    if (!isDigit(token)) return writeLiteral(token) + text;

    const taken = digits.splice(index === first ? 0 : -1).join('');

    return (taken || (token === '0' ? '0' : '')) + text;
  }, '');
}

function writeLiteral(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('\\')) return token.slice(1);

  return token.length === 1 && token !== '@' ? token : '';
}
