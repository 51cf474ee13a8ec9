import { describe, expect, test, vi } from 'vitest';
import { UNCALCULATED } from '@/lib/spreadsheets/sheet';
import {
  buildWorkbook,
  buildZip,
  dateCell,
  listWorkbookParts,
  type TestCell,
  timeCell,
} from '@/tests/support/workbook';
import { readCells, readRows, readSheets } from './reading';

/** March 9, 2027. */
const DAY = 46_455;

async function readCell(cell: TestCell, options = {}): Promise<string | undefined> {
  return (await readCells(buildWorkbook([{ rows: [[cell, 'end']] }], options)))[0]?.[0];
}

const withRows = (rows: string): Buffer =>
  buildWorkbook([{ xml: `<worksheet><dimension ref="A1"/><sheetData>${rows}</sheetData></worksheet>` }]);

describe('numbers', () => {
  test.each<[number, string | number, string]>([
    [DAY, 14, '2027-03-09'],
    [DAY, '[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy', '2027-03-09'],
    [DAY + 0.9999, 'M/D/YY;@', '2027-03-09'],
    [DAY - 1e-9, 14, '2027-03-09'],
    [DAY, 22, '2027-03-09 00:00'],
    [DAY + 0.999_999, 'yyyy-mm-dd"T"hh:mm:ss', '2027-03-10 00:00'],
    [DAY + 19 / 24, 'm/d/yy h:mm AM/PM', '2027-03-09 19:00'],
    [0.333_333_33, 18, '08:00'],
    [28_799.9 / 86_400, 'h:mm:ss.0', '08:00'],
    [0, 20, '00:00'],
    [31 / 24, 'h:mm', '07:00'],
    [DAY + 0.5, '[$-409]h:mm\\ AM/PM;@', '12:00'],
    [0.5, 22, '12:00'],
    [1, 46, '24:00'],
    [30 / 1440, '[h]:mm', '00:30'],
    [30 / 1440, 'mm:ss', '00:30'],
    [0, 14, '0'],
    [8, 'h:mm', '8'],
    [DAY, 'mmm-yy', '2027-03'],
    [-0.5, 20, '-0.5'],
    [3_035_550_144, 14, '3035550144'],
    [412, '00000', '00412'],
    [123_456, '00000', '123456'],
    [41_011_234, '00000\\-0000', '04101-1234'],
    [4101, '[<=99999]00000;00000-0000', '04101'],
    [41_011_234, '[<=99999]00000;00000-0000', '04101-1234'],
    [1, '"VET-"0000', 'VET-0001'],
    [1.5, '0.0 "hours"', '1.5 hours'],
    [3_035_550_144, '[<=9999999]###\\-####;\\(###\\)\\ ###\\-####', '3035550144'],
    [13_035_550_144, '0.00E+00', '13035550144'],
    [1e21, 0, '1000000000000000000000'],
    [0.1 + 0.2, 0, '0.3'],
    [29.999_999_999_999_996, 'General', '30'],
    [7.5, '0', '7.5'],
    [1200, '_("$"* #,##0_);[Red]\\("$"#,##0\\)', '1200'],
    [0.07, 9, '7%'],
    [412, '@', '412'],
  ])('%d in the format %s is %s', async (value, format, text) => {
    expect(await readCell({ value, format })).toBe(text);
  });

  test('a workbook may count its days from 1904', async () => {
    expect(await readCell({ value: DAY - 1462, format: 14 }, { countsFrom1904: true })).toBe('2027-03-09');
  });

  test("an hour that the server's clocks skip is read as written", async () => {
    vi.stubEnv('TZ', 'America/Denver');

    const cells = await readCells(
      buildWorkbook([{ rows: [[dateCell('2027-03-14 02:30'), timeCell('02:30')]] }]),
    );

    expect(cells).toEqual([['2027-03-14 02:30', '02:30']]);
  });
});

describe('other cells', () => {
  test.each([
    ['<c t="b"><v>1</v></c>', 'TRUE'],
    ['<c t="b"><v>0</v></c>', 'FALSE'],
    ['<c t="e"><f>NA()</f><v>#N/A</v></c>', '#N/A'],
    ['<c><f>1+1</f><v>2</v></c>', '2'],
    ['<c><f>1-1</f><v>0</v></c>', '0'],
    ['<c t="str"><f>B1</f><v>Ann</v></c>', 'Ann'],
    ['<c t="str"><f>""</f><v/></c>', ''],
    ['<c><f>1+1</f></c>', UNCALCULATED],
    ['<c><f>1+1</f><v/></c>', UNCALCULATED],
    ['<c><v>12345678901234567890</v></c>', '12345678901234567890'],
    ['<c t="d"><v>2027-03-09</v></c>', '2027-03-09'],
    ['<c t="d"><v>2027-03-09T07:59:59.9Z</v></c>', '2027-03-09 08:00'],
    ['<c t="d"><v>08:00:00</v></c>', '08:00'],
    ['<c t="inlineStr"><is><t> A &amp;lt; &#x1F415;_x000D_\nB </t></is></c>', 'A &lt; 🐕\nB'],
    ['<c t="inlineStr"><is><t><![CDATA[<b>&amp;]]></t></is></c>', '<b>&amp;'],
    ['<c t="inlineStr"><is><t>a_x005F_x0041_</t></is></c>', 'a_x0041_'],
  ])('%s is %j', async (xml, text) => {
    expect(await readCell({ xml })).toBe(text);
  });

  test('the zero that stands in for a result is not taken for one', async () => {
    const parts = listWorkbookParts([{ rows: [[{ value: 0, formula: '15*2' }, 0]] }]);
    const book = parts['xl/workbook.xml']!.replace('</sheets>', '</sheets><calcPr fullCalcOnLoad="1"/>');

    expect(await readCells(buildZip({ ...parts, 'xl/workbook.xml': book }))).toEqual([[UNCALCULATED, '0']]);
  });

  test('text in several fonts is one text, without its guide to pronunciation', async () => {
    const runs = '<r><rPr><b/></rPr><t>Ring</t></r>\n<r><t> </t></r><r><t>twice</t></r><rPh><t>x</t></rPh>';
    const parts = { 'xl/sharedStrings.xml': `<sst><si>${runs}</si><si><t/></si></sst>` };

    expect(await readCell('replaced', { parts })).toBe('Ring twice');
  });
});

describe('sheets', () => {
  test('hidden sheets are left out, and hidden rows are marked', async () => {
    const file = buildWorkbook([
      { name: 'Lists', rows: [['x']], isHidden: true },
      { name: 'East & West', rows: [['Name'], [], [null, 'Ann']], hiddenRows: [3] },
      { name: 'Empty' },
    ]);

    const rows = [
      { number: 1, cells: ['Name'] },
      { number: 3, cells: ['', 'Ann'], isHidden: true },
    ];

    expect(await readSheets(file)).toEqual([
      { name: 'East & West', rows },
      { name: 'Empty', rows: [] },
    ]);
  });

  test('prefixes, letter case in paths, and UTF-16 make no difference', async () => {
    const parts = Object.entries(listWorkbookParts([{ rows: [['Inés', dateCell('2027-03-09')]] }])).map(
      ([path, xml]) => [
        path.toUpperCase(),
        Buffer.from(
          `\uFEFF${xml.replace(/<(\/?)/g, '<$1x:').replaceAll('"worksheets', '"/xl/worksheets')}`,
          'utf16le',
        ),
      ],
    );

    expect(await readCells(buildZip(Object.fromEntries(parts)))).toEqual([['Inés', '2027-03-09']]);
  });

  test('rows and cells with no address follow the one before, and a far empty cell is nothing', async () => {
    const file = withRows(`
      <row><c><v>1</v></c><c/><c><v>2</v></c></row>
      <row r="5"><c r="B5"><v>3</v></c><c><v>4</v></c></row>
      <row><c><v>5</v></c></row>
      <row r="1048576"><c r="XFD1048576" s="0"/></row>`);

    expect(await readRows(file)).toEqual([
      { number: 1, cells: ['1', '', '2'] },
      { number: 5, cells: ['', '3', '4'] },
      { number: 6, cells: ['5'] },
    ]);
  });

  test('a merge is filled down beside other values, but not across, and adds no row', async () => {
    const rows = [
      ['March', 'unseen'],
      ['unseen'],
      ['Hospital', 'Hours'],
      [null, 'Start', 'End'],
      ['Juniper Hill', 8, 17],
      ['unseen', 9, 18],
      [null, 10, 19],
      [],
      [null, 11, 20],
    ];

    expect(await readCells(buildWorkbook([{ rows, merges: ['A1:C2', 'A3:A4', 'B3:C3', 'A5:A8'] }]))).toEqual([
      ['March'],
      ['Hospital', 'Hours'],
      ['Hospital', 'Start', 'End'],
      ['Juniper Hill', '8', '17'],
      ['Juniper Hill', '9', '18'],
      ['Juniper Hill', '10', '19'],
      ['', '11', '20'],
    ]);
  });
});
