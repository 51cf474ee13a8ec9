// Builds xlsx workbooks, so that no test needs a binary fixture.
import { crc32, deflateRawSync } from 'node:zlib';
import { columnLetters } from '@/lib/spreadsheets/sheet';

type Value = string | number | boolean | null;

/** A value, a value in a number format such as `00000`, or a `<c>` element written out. */
export type TestCell =
  Value | { value?: Value; format?: string | number; formula?: string } | { xml: string };

export interface TestSheet {
  name?: string;
  rows?: TestCell[][];
  isHidden?: boolean;
  /** By their numbers, from 1. */
  hiddenRows?: number[];
  /** Such as `A2:A4`. */
  merges?: string[];
  /** The whole part, in place of the above. */
  xml?: string;
}

export interface WorkbookOptions {
  countsFrom1904?: boolean;
  /** Parts to add or replace. */
  parts?: Record<string, string>;
}

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

const FIRST_CUSTOM_FORMAT = 164;

/** `buildWorkbook([{ name: 'Shifts', rows: [['Date', 'Start'], [dateCell('2027-03-09'), timeCell('08:00')]] }])` */
export function buildWorkbook(sheets: TestSheet[], options: WorkbookOptions = {}): Buffer {
  return buildZip(listWorkbookParts(sheets, options));
}

/** A date as Excel stores it, from `2027-03-09` or `2027-03-09 08:00`. */
export function dateCell(text: string, format = text.includes(':') ? 'm/d/yy h:mm' : 'm/d/yyyy'): TestCell {
  const [day, time = '00:00'] = text.split(' ');

  return { value: (Date.parse(`${day}T${time}Z`) - Date.UTC(1899, 11, 30)) / 86_400_000, format };
}

/** A time as Excel stores it, from `08:00`. */
export function timeCell(text: string, format = 'h:mm AM/PM'): TestCell {
  const [hours = 0, minutes = 0] = text.split(':').map(Number);

  return { value: (hours * 60 + minutes) / 1440, format };
}

export function listWorkbookParts(
  sheets: TestSheet[],
  { countsFrom1904 = false, parts }: WorkbookOptions = {},
): Record<string, string> {
  const strings = new Map<string, number>();
  const formats = new Map<string | number, number>([[0, 0]]);

  const worksheets = sheets.map((sheet, index) => [
    `xl/worksheets/sheet${index + 1}.xml`,
    sheet.xml ?? writeSheet(sheet, strings, formats),
  ]);

  const tabs = sheets.map(
    ({ name, isHidden }, index) =>
      `<sheet name="${escapeXml(name ?? `Sheet${index + 1}`)}" sheetId="${index + 1}" state="${isHidden ? 'hidden' : 'visible'}" r:id="rId${index}"/>`,
  );

  const items = [...strings.keys()].map((text) => `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`);

  return {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"/>`,
    '_rels/.rels': writeRelationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><workbookPr date1904="${countsFrom1904}"/><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': writeRelationships([
      ...sheets.map((_, index) => ['worksheet', `worksheets/sheet${index + 1}.xml`]),
      ['sharedStrings', 'sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${items.join('')}</sst>`,
    'xl/styles.xml': writeStyles([...formats.keys()]),
    ...Object.fromEntries(worksheets),
    ...parts,
  };
}

/** With `declaredSizes`, an entry claims another size than it unpacks to. */
export function buildZip(
  files: Record<string, string | Buffer>,
  declaredSizes: Record<string, number> = {},
): Buffer {
  const bodies: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;

  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(bytes, { level: 1 });

    const sizes = longs(crc32(bytes), packed.length, declaredSizes[path] ?? bytes.length);
    const header = Buffer.concat([shorts(20, 0x800, 8, 0, 33), sizes, shorts(name.length, 0)]);
    const body = Buffer.concat([longs(0x04034b50), header, name, packed]);

    bodies.push(body);
    directory.push(longs(0x02014b50), shorts(20), header, shorts(0, 0, 0), longs(0, offset), name);
    offset += body.length;
  }

  const listing = Buffer.concat(directory);
  const end = [longs(0x06054b50), shorts(0, 0, bodies.length, bodies.length), longs(listing.length, offset)];

  return Buffer.concat([...bodies, listing, ...end, shorts(0)]);
}

const shorts = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);

function writeSheet(
  { rows = [], hiddenRows = [], merges = [] }: TestSheet,
  strings: Map<string, number>,
  formats: Map<string | number, number>,
): string {
  function writeCell(cell: TestCell, address: string): string {
    const described = typeof cell === 'object' && cell !== null ? cell : { value: cell };
    if ('xml' in described) return described.xml;

    const { value = null, format = 0, formula } = described;
    const open = `<c r="${address}" s="${intern(formats, format)}"`;
    const written = formula ? `<f>${escapeXml(formula)}</f>` : '';

    if (value === null) return `${open}>${written}</c>`;
    if (typeof value === 'number') return `${open}>${written}<v>${value}</v></c>`;
    if (typeof value === 'boolean') return `${open} t="b">${written}<v>${Number(value)}</v></c>`;
    if (formula) return `${open} t="str">${written}<v>${escapeXml(value)}</v></c>`;

    return `${open} t="s"><v>${intern(strings, value)}</v></c>`;
  }

  const lines = rows.map((cells, index) => {
    const number = index + 1;
    const written = cells.map((cell, column) => writeCell(cell, columnLetters(column) + number));

    return `<row r="${number}"${hiddenRows.includes(number) ? ' hidden="1"' : ''}>${written.join('')}</row>`;
  });

  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');

  return `<worksheet xmlns="${MAIN}"><sheetData>${lines.join('')}</sheetData>${merged && `<mergeCells>${merged}</mergeCells>`}</worksheet>`;
}

/** A number stands for one of the built-in formats. */
function writeStyles(formats: (string | number)[]): string {
  const ids = formats.map((format, index) =>
    typeof format === 'number' ? format : FIRST_CUSTOM_FORMAT + index,
  );

  const codes = formats.map((format, index) =>
    typeof format === 'string' ? `<numFmt numFmtId="${ids[index]}" formatCode="${escapeXml(format)}"/>` : '',
  );
  const styles = ids.map((id) => `<xf numFmtId="${id}"/>`);

  return `<styleSheet xmlns="${MAIN}"><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`;
}

function writeRelationships(targets: string[][]): string {
  const items = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );

  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join('')}</Relationships>`;
}

function intern<T>(table: Map<T, number>, key: T): number {
  if (!table.has(key)) table.set(key, table.size);

  return table.get(key)!;
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
