import { expect, test } from 'vitest';
import { writeCsv } from '@/lib/csv';
import { readCsv } from '@/tests/support/csv';

const fileOf = (...cells: (string | number | null)[]) =>
  readCsv(writeCsv<string | number | null>({ Cell: (cell) => cell, After: () => 'end' }, [cells, []]));

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\t1', '\r1', '＝1'])('%j stays text', async (cell) => {
  expect((await fileOf(cell)).rows).toEqual([{ Cell: `'${cell}`, After: 'end' }]);
});

test.each(['Zoë "Zed" Núñez, DVM', 'a\nb', 'a\r\nb', 'a\rb', '1+1=2', ''])('%j parses back', async (cell) => {
  expect((await fileOf(cell)).rows).toEqual([{ Cell: cell, After: 'end' }]);
});

test('a negative number stays a number, in a file that Excel reads as UTF-8', async () => {
  expect((await fileOf(-0.25, 0, null)).text).toBe('\uFEFFCell,After\r\n-0.25,end\r\n0,end\r\n,end\r\n');
});
