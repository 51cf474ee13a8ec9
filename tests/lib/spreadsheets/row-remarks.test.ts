import { expect, test } from 'vitest';
import { findTables } from '@/lib/imports/columns/find-tables';
import { readRows } from '@/lib/imports/columns/read-rows';
import type { Layout } from '@/lib/imports/kind';
import { mustSucceed } from '@/lib/refusal';
import { buildWorkbook } from '@/tests/support/workbook';
import { readSheets } from './reading';

const layout: Layout = {
  fields: { name: { label: 'Name' }, region: { label: 'Region' } },
  ignored: [],
  findMissing: () => undefined,
};

test('an import speaks up about a hidden row, garbled letters and a formula with no result', async () => {
  const rows = [
    ['Name', 'Region'],
    ['Juniper Hill', 'East'],
    ['PiÃ±on Creek', 'West'],
    ['Harbor Light', { formula: 'B2' }],
  ];

  const sheets = await readSheets(buildWorkbook([{ rows, hiddenRows: [2] }]));
  const layouts = { hospitals: layout, people: layout, credentials: layout, shifts: layout };
  const { tables } = mustSucceed(findTables(sheets, 'hospitals', layouts, {}));

  expect(await readRows(tables)).toMatchObject([
    { problems: [], warnings: ['This row is hidden in the spreadsheet, and is read like the others.'] },
    { problems: [], warnings: ['"PiÃ±on Creek" seems to have garbled letters.'] },
    { problems: [{ column: { letters: 'B' }, sentence: expect.stringContaining('has no result yet') }] },
  ]);
});
