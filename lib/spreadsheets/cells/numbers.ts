import { type CellReader, type Misread, misread } from './misread';
import { plainText } from './plain-text';

type Unit = 'minutes' | 'hours' | 'unknown';

const NUMBER = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?(?:e[+-]?\d{1,3})?$/;

const AMOUNT = '\\d+(?:[.,]\\d+)?|[.,]\\d+';
const BARE_AMOUNT = new RegExp(`^(?:${AMOUNT})(?:e[+-]?\\d{1,2})?$`);
const CLOCK_LENGTH = /^(?<hours>\d{1,2})?:(?<minutes>[0-5]\d)(?::00)?$/;
const HOURS_AND_MINUTES = new RegExp(
  `^(?<hours>${AMOUNT})[ -]?(?:h|hrs?|hours?)\\.?(?:,? ?(?:and )?(?<minutes>\\d+) ?(?:m|mins?|minutes?)?\\.?)?$`,
);
const ONLY_MINUTES = /^(?<minutes>\d+)(?:\.0+)?[ -]?(?:m|mins?|minutes?)\.?$/;
const NO_LENGTH = /^(?:-+|none|no|no break|n\/?a)$/;

/** No break or appointment is shorter in minutes, or as long in hours. */
const FEWEST_MINUTES = 5;
const MOST_MINUTES = 24 * 60;

const YES = /^(?:y|yes|t|true|x|1|1\.0|on|checked|[✓✔☑✅☒]\ufe0f?)$/;
const NO = /^(?:n|no|f|false|0|0\.0|off|unchecked|-+|☐)$/;

export function readWhole(least: number, most: number): CellReader<number> {
  const range = `from ${least.toLocaleString('en-US')} to ${most.toLocaleString('en-US')}`;

  return (text) => {
    const plain = plainText(text).toLowerCase();
    const number = NUMBER.test(plain) ? Number(plain.replaceAll(',', '')) : Number.NaN;

    return Number.isInteger(number) && number >= least && number <= most
      ? number
      : misread(text, `is not a whole number ${range}.`);
  };
}

/** Reads a break's or an appointment's length. `unit` is the column's, and one in the cell wins. */
export function readMinutes(unit: Unit): CellReader<number> {
  return (text) => {
    const minutes = readLength(text, unit);
    if (typeof minutes !== 'number' || minutes <= MOST_MINUTES) return minutes;

    return misread(text, 'is read as more than 24 hours. Write it like 30 min or 1 h.');
  };
}

export const readYesNo: CellReader<boolean> = (text) => {
  const plain = plainText(text).toLowerCase();
  if (YES.test(plain)) return true;

  return NO.test(plain) ? false : misread(text, 'is not yes or no.');
};

function readLength(text: string, unit: Unit): number | Misread {
  const plain = plainText(text).toLowerCase();
  if (NO_LENGTH.test(plain)) return 0;
  if (BARE_AMOUNT.test(plain)) return readBareAmount(text, toNumber(plain), unit);

  const parts = (CLOCK_LENGTH.exec(plain) ?? HOURS_AND_MINUTES.exec(plain) ?? ONLY_MINUTES.exec(plain))
    ?.groups;
  if (!parts) return misread(text, 'is not a length of time. Write it like 30 min or 1 h.');

  return Math.round(toNumber(parts.hours) * 60 + toNumber(parts.minutes));
}

function readBareAmount(text: string, amount: number, unit: Unit): number | Misread {
  if (amount === 0) return 0;

  const isWhole = Number.isInteger(amount);
  if (isWhole && (unit === 'minutes' || (unit === 'unknown' && amount >= FEWEST_MINUTES))) return amount;
  if (unit === 'minutes')
    return misread(text, 'is not a whole number of minutes. Write it like 30 min or 0.5 h.');

  // A spreadsheet keeps 0:30 as 0.0208 of a day, which as hours would be one minute.
  const minutes = Math.round(amount * 60);
  const isHours = unit === 'hours' || (!isWhole && amount < FEWEST_MINUTES);
  if (isHours && minutes >= FEWEST_MINUTES) return minutes;

  return misread(text, 'could be minutes or hours. Write it with its unit, like 30 min or 1 h.');
}

function toNumber(amount = '0'): number {
  return Number(amount.replace(',', '.'));
}
