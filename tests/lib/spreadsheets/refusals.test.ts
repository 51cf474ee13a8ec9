import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isRefusal } from '@/lib/refusal';
import { cleanCell } from '@/lib/spreadsheets/clean-cell';
import {
  LARGEST_UNPACKED,
  LONGEST_CELL,
  MOST_COLUMNS,
  MOST_ROWS_READ,
  MOST_SHEETS,
} from '@/lib/spreadsheets/limits';
import { readSpreadsheet } from '@/lib/spreadsheets/read-spreadsheet';
import { LARGEST_FILE } from '@/lib/spreadsheets/sheet';
import { buildWorkbook, buildZip, dateCell, listWorkbookParts } from '@/tests/support/workbook';
import { readRefusal } from './reading';

const SHEET = 'xl/worksheets/sheet1.xml';
const PARTS = listWorkbookParts([
  {
    rows: [
      ['Name', 'Date'],
      ['Inés', dateCell('2027-03-09')],
      [null, 8],
    ],
    merges: ['A2:A3'],
  },
]);
const WORKBOOK = buildZip(PARTS);

const hex = (digits: string): Buffer => Buffer.from(digits, 'hex');
const compound = (stream: string): Buffer =>
  Buffer.concat([hex('d0cf11e0a1b11ae1'), Buffer.from(stream, 'utf16le')]);

const withRows = (rows: string): Buffer =>
  buildZip({ ...PARTS, [SHEET]: `<worksheet><sheetData>${rows}</sheetData></worksheet>` });

test.each<[string, string | Buffer]>([
  ['the old .xls format', compound('Workbook')],
  ['protected by a password', compound('EncryptedPackage')],
  ['.xlsb', buildZip({ 'xl/workbook.bin': '' })],
  ['.ods', buildZip({ mimetype: '', 'content.xml': '' })],
  ['Apple Numbers', buildZip({ 'Index/Document.iwa': '' })],
  ['a Word document', buildZip({ 'word/document.xml': '' })],
  ['a zip or other archive', buildZip({ 'shifts.csv': 'a,b' })],
  ['a PDF', '%PDF-1.7\n'],
  ['a picture', hex('89504e470d0a1a0a')],
  ['a picture', hex('ffd8ffe000104a464946')],
  ['a web page', '\uFEFF\n<!DOCTYPE html><table>'],
  ['a web page', Buffer.from('\uFEFF<table border=1>', 'utf16le')],
  ['XML', '<?xml version="1.0"?><Workbook>'],
  ['JSON', '[\n  { "name": "Ann" }\n]'],
  ['not a spreadsheet', Buffer.alloc(100)],
  ['not a spreadsheet', Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 37 + 5) % 256))],
  ['damaged, or was cut short', WORKBOOK.subarray(0, -30)],
  ['damaged, or was cut short', buildZip({ ...PARTS, [SHEET]: PARTS[SHEET]!.split('<row r="3"')[0]! })],
  ['damaged, or was cut short', withRows('<row><c t="s"><v>99</v></c></row>')],
])('a file is refused as %s', async (words, file) => {
  expect((await readRefusal(file)).message).toContain(words);
});

describe('limits', () => {
  const long = 'x'.repeat(LONGEST_CELL);
  const merges = Array(3_000).fill('A1:ALK1');

  test.each<[string, () => string | Buffer]>([
    ['larger than 10 MB', () => Buffer.alloc(LARGEST_FILE + 1)],
    ['far more than 20,000 rows', () => `${'a\n'.repeat(MOST_ROWS_READ + 1)}"never reached`],
    ['far more than 20,000 rows', () => withRows('<row><c><v>1</v></c></row>'.repeat(MOST_ROWS_READ + 1))],
    ['Row 2 goes past column ALL', () => `a,b\n${'a,'.repeat(MOST_COLUMNS)}a`],
    ['Row 7 of the sheet "Sheet1" goes past', () => withRows('<row r="7"><c r="XFD7"><v>1</v></c></row>')],
    ['more than 2,000,000 cells', () => withRows('<row><c r="ALL1"><v>1</v></c></row>'.repeat(2_001))],
    ['more than 2,000,000 cells', () => buildWorkbook([{ rows: [Array(MOST_COLUMNS).fill(1)], merges }])],
    ['more than 200 sheets', () => buildWorkbook(Array(MOST_SHEETS + 1).fill({}))],
    ['more than 20,000,000 characters', () => buildWorkbook([{ rows: Array(700).fill([long]) }])],
    [
      '20,000,000 characters',
      () => buildWorkbook([{ rows: [[long], ...Array(700).fill([null, 1])], merges: ['A1:A999'] }]),
    ],
    ['a cell of more than 32,767 characters in row 2', () => `a\n${long}x`],
    ['a cell of more than 32,767 characters', () => withRows(`<row><c t="str"><v>${long.repeat(20)}`)],
    ['more than 80 MB in it once it is unpacked', () => buildZip(PARTS, { [SHEET]: LARGEST_UNPACKED })],
    ['damaged', () => withRows(`${'<a>'.repeat(200)}${'</a>'.repeat(200)}`)],
  ])('a file is stopped with "%s"', async (words, build) => {
    expect((await readRefusal(build())).message).toContain(words);
  });
});

test('what a workbook really unpacks to is counted, whatever it declares', async () => {
  const filler = `<a>${' '.repeat(4_000)}</a>`;
  const sheet = `<worksheet>${filler.repeat(LARGEST_UNPACKED / 4_000)}</worksheet>`;

  const { message } = await readRefusal(buildZip({ ...PARTS, [SHEET]: sheet }, { [SHEET]: 100 }));

  expect(message).toContain('more than 80 MB in it once it is unpacked');
});

test('any bytes are read as clean text, or refused', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });

  function damage(file: string | Buffer, changes: [number, number][]): Buffer {
    const bytes = Buffer.from(file);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;

    return bytes;
  }

  const files = fc.oneof(
    fc.uint8Array({ maxLength: 100 }).map((bytes) => Buffer.from(bytes)),
    fc
      .string({ unit: fc.constantFrom(...'a",;\t\r\n \0é`', 'sep='), maxLength: 30 })
      .map((text) => Buffer.from(text)),
    edits.map((changes) => damage(WORKBOOK, changes)),
    fc
      .tuple(fc.constantFrom(...Object.entries(PARTS)), edits)
      .map(([[path, xml], changes]) => buildZip({ ...PARTS, [path]: damage(xml, changes) })),
  );

  const property = fc.asyncProperty(files, async (file) => {
    const result = await readSpreadsheet(file);
    const cells = isRefusal(result) ? [] : result.flatMap(({ rows }) => rows.flatMap((row) => row.cells));

    expect(cells).toEqual(cells.map(cleanCell));
  });

  await fc.assert(property, { seed: 16, numRuns: 400 });
});
