import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeCsv } from '@/lib/csv';
import { cleanCell } from '@/lib/spreadsheets/clean-cell';
import { readCells } from './reading';

const AWKWARD = [
  ...`ae1 ,;|\t\r\n"'=+-@\0\u00A0\u0301\u200B\u200D\uFE0F\uFEFF\u2028👩⚕🏴🏽\u{E0067}＝`,
  '\uD83D',
  '\uDC69',
];

const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 12 }),
  fc.string({ unit: 'binary' }),
);

test.each([
  ['composes accents', 'Jose\u0301', 'José'],
  ['makes odd spaces plain', '\u00A08:00\u202FAM\tsharp\u3000', '8:00 AM sharp'],
  ['drops what has no width', '\uFEFF\u202A555\u200B-01\u00AD0\u200D1\u202C', '555-0101'],
  ['drops what PostgreSQL refuses', 'a\0b\uD83Dc\u001A', 'abc'],
  ['drops the colors of a terminal', '\u001B[1;32mAnn\u001B[0m', 'Ann'],
  ['ends lines in one way', 'a\r\nb\rc\vd\u2028e\n', 'a\nb\nc\nd\ne'],
  ['keeps emoji whole', '👩🏽‍⚕️ 🐕‍🦺 ❤️‍🩹', '👩🏽‍⚕️ 🐕‍🦺 ❤️‍🩹'],
])('cleaning %s', (_, text, cleaned) => {
  expect(cleanCell(text)).toBe(cleaned);
});

test('clean text is fit for PostgreSQL, and stays as it is', () => {
  const property = fc.property(texts, (text) => {
    const cleaned = cleanCell(text);

    expect(cleaned.isWellFormed() && !cleaned.includes('\0')).toBe(true);
    expect(cleanCell(cleaned)).toBe(cleaned);
  });

  fc.assert(property, { seed: 16, numRuns: 3_000 });
});

test.each([
  ["'=SUM(A1)", '=SUM(A1)'],
  ["'+1 303 555 0144", '+1 303 555 0144'],
  ["'- bring boots", '- bring boots'],
  ['="00412"', '00412'],
  ['"=""00412"""', '00412'],
  ["'00412", '00412'],
  ["'Tis the season", "'Tis the season"],
  ['=1+1', '=1+1'],
])('the cell %s is read as %s', async (written, read) => {
  expect(await readCells(`Code,Name\n${written},Ann`)).toEqual([
    ['Code', 'Name'],
    [read, 'Ann'],
  ]);
});

test("text comes back from Locum's own CSV, unless it already looked guarded", async () => {
  const looksGuarded = (text: string): boolean => /^'(\s*[=+\-@＝]|[\t\r]|0\d+$)|^=".*"$/s.test(text);
  const unguarded = texts.filter(
    (text) => text.isWellFormed() && ![text, cleanCell(text)].some(looksGuarded),
  );

  const property = fc.asyncProperty(fc.array(unguarded, { minLength: 1, maxLength: 4 }), async (notes) => {
    let file = '';
    for await (const lines of writeCsv<string>(
      { Notes: (note) => note, Name: () => 'Ann', Again: (note) => note },
      [notes],
    ))
      file += lines;

    const read = (await readCells(file)).slice(1).map(([first, , last = '']) => [first, last]);

    expect(read).toEqual(notes.map((note) => [cleanCell(note), cleanCell(note)]));
  });

  await fc.assert(property, { seed: 16, numRuns: 400 });
});

test('a letter keeps no more accents than Unicode allows for, since ordering thousands takes seconds', () => {
  expect(cleanCell(`x${'\u0316'.repeat(5000)}y`)).toBe(`x${'\u0316'.repeat(30)}y`);
});
