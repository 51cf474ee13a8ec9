import { expect, test } from 'vitest';
import { describeHours } from '@/lib/shifts/desk/hours';
import { impactQuestion, impactWords } from '@/lib/shifts/desk/impact';

test.each([
  ['8', '4 pm', 0, '8 h', false],
  ['16:00', '12am', 0, '8 h', false],
  ['16:00', '24:00', 0, '8 h', false],
  ['7 pm', '0730', 0, '12 h 30 min, ends the next day', false],
  ['6', '22', 0, '16 h', false],
  ['9', ' 5 ', 0, '8 h', false],
  ['7pm', '7', 0, '12 h, ends the next day', false],
  ['8', '8', 0, '12 h', false],
  ['8', '12', 0, '4 h', false],
  ['noon', '12', 0, '12 h', false],
  ['1', '7', 0, '6 h', false],
  ['8:30', '8', 0, '11 h 30 min', false],
  ['9', '05', 0, '20 h, ends the next day', true],
  ['9', '05:00', 0, '20 h, ends the next day', true],
  ['9', '5:00', 0, '20 h, ends the next day', true],
  ['9', '5am', 0, '20 h, ends the next day', true],
  ['8', '8 am', 0, '24 h, ends the next day', true],
  ['8', 'noon', 2, '52 h, ends 2 days later', true],
])('%s to %s, with %i more days, is "%s"', (start, end, extraDays, length, isLong) => {
  expect(describeHours(start, end, extraDays)).toMatchObject({ length, isLong });
});

test('half-typed hours, and a start at 24:00, have no length', () => {
  expect([describeHours('8:', '17'), describeHours('24:00', '8')]).toEqual([undefined, undefined]);
});

test('a preview counts the shifts of each doctor, namesakes apart', () => {
  const shifts = [
    { doctor_id: 1, doctor: 'Ann Reyes' },
    { doctor_id: 2, doctor: 'Ben Cho' },
    { doctor_id: 2, doctor: 'Ben Cho' },
    { doctor_id: 3, doctor: 'Ann Reyes' },
    { doctor_id: null, doctor: null },
  ];

  expect(impactQuestion('Cancel', shifts)).toBe(
    'Cancel 5 shifts? This touches 3 doctors: Ben Cho (2 shifts), Ann Reyes (1 shift), and Ann Reyes (1 shift).',
  );
  expect(impactWords(shifts.slice(4))).toBe('This touches no doctor.');
});

test('a preview names twenty doctors, and counts the rest', () => {
  const shifts = Array.from({ length: 23 }, (_, id) => ({ doctor_id: id, doctor: `Doctor ${id + 10}` }));

  expect(impactWords(shifts)).toMatch(/^This touches 23 doctors: .* Doctor 29 \(1 shift\), and 3 others\.$/);
});
