import { expect, test } from 'vitest';
import { readMinutes, readWhole, readYesNo } from '@/lib/spreadsheets/cells/numbers';
import { lengthWords } from '@/lib/time/clock-words';
import { MINUTE } from '@/lib/time/spans';

const MISREAD = expect.objectContaining({ refused: 'misread' });

test.each(['12', '12.0', '012', '1.2e1', '1.2E+01', '１２'])('%s is twelve', (text) => {
  expect(readWhole(1, 2000)(text)).toBe(12);
});

test('a comma separates thousands', () => {
  expect(readWhole(1, 2000)('1,200')).toBe(1200);
});

test.each(['0', '2001', '-1', '1.5', '1,5', '0x10', '1e999', 'two'])('%s is out of range', (text) => {
  expect(readWhole(1, 2000)(text)).toMatchObject({
    message: `"${text}" is not a whole number from 1 to 2,000.`,
  });
});

test.each([
  ['30', 30, MISREAD, 30],
  ['0', 0, 0, 0],
  ['1', 1, 60, MISREAD],
  ['0.5', MISREAD, 30, 30],
  ['0,5', MISREAD, 30, 30],
  ['.33', MISREAD, 20, 20],
  ['7.5', MISREAD, 450, MISREAD],
  ['0.020833', MISREAD, MISREAD, MISREAD],
  ['0:30', 30, 30, 30],
  ['00:30:00', 30, 30, 30],
  ['30:00', MISREAD, MISREAD, MISREAD],
  ['30 Min', 30, 30, 30],
  ['1.5 hrs', 90, 90, 90],
  ['1h 30m', 90, 90, 90],
  ['None', 0, 0, 0],
  ['–', 0, 0, 0],
  ['-30', MISREAD, MISREAD, MISREAD],
  ['lunch', MISREAD, MISREAD, MISREAD],
])('%s in a column of minutes, of hours and of either', (text, ...expected) => {
  const units = ['minutes', 'hours', 'unknown'] as const;

  expect(units.map((unit) => readMinutes(unit)(text))).toEqual(expected);
});

test('every length comes back from its words', () => {
  for (let minutes = 0; minutes <= 24 * 60; minutes++) {
    expect(readMinutes('unknown')(lengthWords(minutes * MINUTE))).toBe(minutes);
  }
});

test('yes and no', () => {
  expect(new Set(['Yes', 'y', 'TRUE', 'x', '1', '✓', '✔️'].map(readYesNo))).toEqual(new Set([true]));
  expect(new Set(['No', 'n', 'FALSE', '0', '-'].map(readYesNo))).toEqual(new Set([false]));
  expect(readYesNo('maybe')).toEqual(MISREAD);
});

test('a length may be in exponent notation', () => {
  expect(['3.0E+01', '0E+00'].map(readMinutes('minutes'))).toEqual([30, 0]);
  expect(readMinutes('hours')('5.0E-01')).toBe(30);
});
