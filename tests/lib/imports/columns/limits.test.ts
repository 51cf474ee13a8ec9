import { expect, test } from 'vitest';
import { findTables } from '@/lib/imports/columns/find-tables';
import { readRows } from '@/lib/imports/columns/read-rows';
import { listLayouts } from '@/lib/imports/kinds';
import type { Sheet } from '@/lib/spreadsheets/sheet';
import { accepted, outcomeOf } from '@/tests/support/office';

const LAYOUTS = listLayouts({ mode: 'standalone', now: new Date(), today: '2031-03-01' });

const HEADINGS = ['Hospital', 'Date', 'Start', 'End'];
const ALDER = ['Alder', '3/10/2031', '8 am', '5 pm'];

const find = (...sheets: Sheet[]) => findTables(sheets, 'shifts', LAYOUTS, {});

function aSheet(rows: string[][], name?: string): Sheet {
  return { name, rows: rows.map((cells, index) => ({ number: index + 1, cells })) };
}

function aWideSheet(name: string, width: number, rows = 1): Sheet {
  const more = Array.from({ length: width - HEADINGS.length }, (_, index) => `${name} ${index}`);

  return aSheet([[...HEADINGS, ...more], ...Array(rows).fill(ALDER)], name);
}

test('the columns of all sheets count together, except on those that are never looked at', () => {
  const four = ['A', 'B', 'C', 'D'].map((name) => aWideSheet(name, 1000));

  expect(accepted(find(...four, aWideSheet('Hourly - A', 1000))).tables).toHaveLength(4);
  expect(find(...four, aWideSheet('E', 4))).toMatchObject({
    message: expect.stringContaining('more than 4,000 columns in all its sheets'),
  });
});

test('the empty cells under headings count, since the file of wrong rows would have them', () => {
  expect(accepted(find(aWideSheet('A', 100, 20_000))).tables).toHaveLength(1);
  expect(outcomeOf(find(aWideSheet('A', 1000, 2001)))).toBe('too_large');
  expect(outcomeOf(find(aWideSheet('A', 100, 10_000), aWideSheet('B', 100, 10_000)))).toBe('too_large');
});

test('many values past the last heading are one problem', async () => {
  const { tables } = accepted(find(aSheet([HEADINGS, [...ALDER, ...Array(900).fill('1')]])));
  const [row] = await readRows(tables);

  expect(row?.problems).toHaveLength(1);
  expect(row?.problems[0]?.sentence).toMatch(/^Column E has a value, but no heading/);
});
