import { tooMuch } from '../limits';
import type { Archive } from './archive';
import { type NumberFormat, parseNumberFormat } from './number-format';
import { decodeEntities, readXml } from './read-xml';
import { isStrike } from './strikes';

/** Above Excel's own limits, which not every program keeps to. */
const MOST_STYLES = 500_000;
const MOST_CODES = 5_000;
const LONGEST_CODE = 255;

/** The formats that a workbook need not spell out, where they change what a number means. */
const BUILT_IN: [code: string, ids: number[]][] = [
  ['0%', [9, 10]],
  ['m/d/yyyy', [14, 15, 16, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]],
  ['mmm-yy', [17]],
  ['h:mm', [18, 19, 20, 21, 32, 33, 45, 47]],
  ['m/d/yyyy h:mm', [22]],
  ['[h]:mm', [46]],
];

export interface Style {
  /** A plain number has none. */
  format?: NumberFormat;
  isStruck: boolean;
}

/** Each style that a cell can name. */
export async function readStyles(archive: Archive, part: string): Promise<Style[]> {
  const byId = new Map(BUILT_IN.flatMap(([code, ids]) => ids.map((id) => [id, parseNumberFormat(code)])));
  const styles: { formatId: number; fontId: number }[] = [];
  const areFontsStruck: boolean[] = [];
  let isInFonts = false;

  await readXml(archive, part, {
    open(name, attributes, parent) {
      const { numFmtId, fontId = '0', formatCode = '' } = attributes;

      if (name === 'numFmt' && parent === 'numFmts')
        byId.set(Number(numFmtId), parseNumberFormat(decodeEntities(formatCode).slice(0, LONGEST_CODE)));

      if (name === 'font') isInFonts = parent === 'fonts';
      if (name === 'font' && isInFonts) areFontsStruck.push(false);
      if (isInFonts && isStrike(name, attributes)) areFontsStruck[areFontsStruck.length - 1] = true;

      if (name === 'xf' && parent === 'cellXfs')
        styles.push({ formatId: Number(numFmtId), fontId: Number(fontId) });
      if (Math.max(styles.length, areFontsStruck.length) > MOST_STYLES || byId.size > MOST_CODES)
        throw tooMuch('a great many cell styles');
    },
  });

  return styles.map(({ formatId, fontId }) => ({
    format: byId.get(formatId),
    isStruck: areFontsStruck[fontId] ?? false,
  }));
}
