import { UNCALCULATED } from '../sheet';
import { type NumberFormat, parseNumberFormat } from './number-format';
import type { Contents } from './read-contents';
import { readString, type SharedStrings } from './read-shared-strings';
import type { Style } from './read-styles';
import type { Strike } from './strikes';
import { writeNumber } from './write-number';
import { readIsoSerial } from './write-serial';

const DATE = parseNumberFormat('m/d/yyyy');
const DATE_AND_TIME = parseNumberFormat('m/d/yyyy h:mm');

/** More digits than a float holds, so they are passed on as they are. */
const LONG_INTEGER = /^\d{16,40}$/;

/** What all the sheets of a workbook share. */
export interface Workbook extends SharedStrings, Pick<Contents, 'countsFrom1904' | 'awaitsCalculation'> {
  styles: Style[];
}

export interface StoredCell {
  type: string;
  style: number;
  hasFormula: boolean;
  /** For a formula, its result when the file was saved. */
  value?: string;
}

/** The text that a person means by a cell. */
export function writeCell(cell: StoredCell, workbook: Workbook): string {
  if (isUncalculated(cell, workbook)) return UNCALCULATED;

  const { type, style, value = '' } = cell;
  const trimmed = value.trim();
  if (!trimmed) return '';

  const format = workbook.styles[style]?.format;

  switch (type) {
    case 's':
      return findString(workbook, Number(trimmed));

    case 'b':
      return /^(1|true)$/i.test(trimmed) ? 'TRUE' : 'FALSE';

    case 'n':
      return Number.isFinite(Number(trimmed)) && !LONG_INTEGER.test(trimmed)
        ? writeNumber(Number(trimmed), format, workbook.countsFrom1904)
        : readString(value);

    case 'd':
      return writeIsoDate(trimmed, format, workbook);

    default:
      return readString(value);
  }
}

/** `own` is what the runs inside the cell say, if its string is not a shared one. */
export function isStruck({ type, style, value }: StoredCell, own: Strike, workbook: Workbook): boolean {
  return (type === 's' ? workbook.strikes[Number(value)] : own) ?? workbook.styles[style]?.isStruck ?? false;
}

/** A program that cannot calculate leaves the result out, or stores a zero and asks Excel to calculate. */
function isUncalculated({ type, hasFormula, value }: StoredCell, { awaitsCalculation }: Workbook): boolean {
  if (!hasFormula) return false;
  if (type === 'str' || type === 'inlineStr') return value === undefined;

  return !value || (type === 'n' && value === '0' && awaitsCalculation);
}

function findString({ strings }: Workbook, index: number): string {
  const text = strings[index];
  if (text === undefined) throw new Error('A cell refers to a string that the workbook lacks');

  return text;
}

function writeIsoDate(text: string, format: NumberFormat | undefined, { countsFrom1904 }: Workbook): string {
  const serial = readIsoSerial(text, countsFrom1904);
  if (serial === undefined) return readString(text);

  const isForDates = format?.some(({ meaning }) => meaning !== 'number');
  const byItsText = text.includes(':') ? DATE_AND_TIME : DATE;

  return writeNumber(serial, isForDates ? format : byItsText, countsFrom1904);
}
