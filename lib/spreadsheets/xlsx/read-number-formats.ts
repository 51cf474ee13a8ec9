import { tooMuch } from '../limits';
import type { Archive } from './archive';
import { type NumberFormat, parseNumberFormat } from './number-format';
import { decodeEntities, readXml } from './read-xml';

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

/** The number format of each style that a cell can name. A plain number's is undefined. */
export async function readNumberFormats(
  archive: Archive,
  part: string,
): Promise<(NumberFormat | undefined)[]> {
  const byId = new Map(BUILT_IN.flatMap(([code, ids]) => ids.map((id) => [id, parseNumberFormat(code)])));
  const styleIds: number[] = [];

  await readXml(archive, part, {
    open(name, { numFmtId, formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts')
        byId.set(Number(numFmtId), parseNumberFormat(decodeEntities(formatCode).slice(0, LONGEST_CODE)));

      if (name === 'xf' && parent === 'cellXfs') styleIds.push(Number(numFmtId));
      if (styleIds.length > MOST_STYLES || byId.size > MOST_CODES) throw tooMuch('a great many cell styles');
    },
  });

  return styleIds.map((id) => byId.get(id));
}
