import { expect, test } from 'vitest';
import { isSameZone } from '@/lib/spreadsheets/cells/zone';

const JANUARY = new Date('2027-01-20T15:00Z');
const JULY = new Date('2027-07-20T15:00Z');

test.each([
  ['Eastern', 'America/New_York', true, true],
  ['EST', 'America/New_York', true, true],
  ['edt', 'America/Detroit', true, true],
  ['(GMT-05:00) Eastern Time (US & Canada)', 'America/New_York', true, true],
  ['US/Eastern', 'America/New_York', true, true],
  ['america/new york', 'America/New_York', true, true],
  ['EST', 'America/Chicago', false, false],
  ['Mountain Time', 'America/Denver', true, true],
  ['MST', 'America/Denver', true, true],
  ['MST', 'America/Phoenix', true, true],
  ['MST', 'America/Los_Angeles', false, false],
  ['MDT', 'America/Phoenix', true, false],
  ['America/Denver', 'America/Phoenix', true, false],
  ['Arizona', 'America/Denver', true, false],
  ['-07:00', 'America/Denver', true, false],
  ['UTC-6', 'America/Denver', false, true],
  ['Z', 'America/New_York', false, false],
  ['UTC', 'UTC', true, true],
])('%s and %s agree in January: %s, in July: %s', (typed, zone, inJanuary, inJuly) => {
  expect([JANUARY, JULY].map((at) => isSameZone(typed, zone, at))).toEqual([inJanuary, inJuly]);
});

test.each(['local', 'Mars/Olympus', '-17:00'])('%s is not a zone', (typed) => {
  expect(isSameZone(typed, 'America/Denver', JULY)).toMatchObject({ refused: 'misread' });
});
