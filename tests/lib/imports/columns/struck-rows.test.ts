import { expect, test } from 'vitest';
import { writeWrongRows } from '@/lib/imports/wrong-rows';
import { buildWorkbook, type TestCell } from '@/tests/support/workbook';
import { readAs } from '../read-as';

const STYLES = `<styleSheet>
  <fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts>
  <cellStyleXfs><xf fontId="1"/></cellStyleXfs>
  <cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="2"/></cellXfs>
  <dxfs><dxf><font><strike/></font></dxf></dxfs>
</styleSheet>`;

const CORRECTED = '<r><rPr><strike/></rPr><t>8am</t></r><r><t> 9am</t></r>';
const RESTORED = '<r><rPr><strike val="false"/></rPr><t>9am</t></r><r><rPr><strike/></rPr><t> </t></r>';
const STRINGS = `<sst><si>${CORRECTED}</si><si><t>9am</t></si><si>${RESTORED}</si></sst>`;

const inline = (runs: string, style = 0) => ({ xml: `<c t="inlineStr" s="${style}"><is>${runs}</is></c>` });
const text = (value: string, style = 0) => inline(`<t>${value}</t>`, style);
const shared = (index: number, style = 0) => ({ xml: `<c t="s" s="${style}"><v>${index}</v></c>` });

const STRUCK = [expect.stringMatching(/^Column B \(Start\): .*Delete the row.*clear the strikethrough/)];

function read(starts: TestCell[], merges: string[] = []) {
  const rows = [
    ['Hospital', 'Start', 'End', 'Gate'].map((heading) => text(heading)),
    ...starts.map((start) => [text('Alder'), start, text('5pm'), text('North', 1)]),
  ];
  const parts = { 'xl/styles.xml': STYLES, 'xl/sharedStrings.xml': STRINGS };

  return readAs('shifts', buildWorkbook([{ rows, merges }], { parts }));
}

test.each<[string, TestCell, unknown[]]>([
  ['a struck font', shared(1, 1), STRUCK],
  ['a struck number', { xml: '<c s="1"><v>9</v></c>' }, STRUCK],
  ['a struck run', shared(0), STRUCK],
  ['a struck run, inline', inline(CORRECTED), STRUCK],
  ['a plain font', shared(1), []],
  ['a font that says it is not struck', shared(1, 2), []],
  ['runs that overrule a struck font', shared(2, 1), []],
  ['a struck font and no text', text('', 1), []],
])('a cell with %s', async (_, cell, problems) => {
  expect((await read([cell, text('9am')])).problems).toEqual([problems, []]);
});

test('a struck cell that is merged down speaks for each row', async () => {
  expect((await read([text('9am', 1), text('')], ['B2:B3'])).problems).toEqual([STRUCK, STRUCK]);
});

test('it stays struck in the file of wrong rows', async () => {
  const { rows } = await read([text('9am', 1)]);
  const headings = new Map(rows[0]?.table.columns.map((column) => [column, column.name]));

  expect((await readAs('shifts', (await writeWrongRows(rows, headings))!)).problems).toEqual([STRUCK]);
});
