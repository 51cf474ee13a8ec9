import { expect, test } from 'vitest';
import { toFeet, toWholeMetres } from '@/lib/geography/distance';
import { distanceWords } from '@/lib/words';

test('every radius that can be stored is shown in feet that save as the same metres', () => {
  const radii = Array.from({ length: 50_292 }, (_, index) => index + 1);

  expect(radii.filter((metres) => toWholeMetres(toFeet(metres)) !== metres)).toEqual([]);
});

test.each([30, 75, 100, 250, 500, 1000, 5280, 165_000])('%i ft comes back as it was typed', (feet) => {
  expect(toFeet(toWholeMetres(feet))).toBe(feet);
});

test.each([
  [12, '40 ft'],
  [100, '328 ft'],
  [800, '2,625 ft'],
  [1609, '1 mi'],
  [2_000_000, '1,242.7 mi'],
])('%i metres read "%s"', (metres, words) => {
  expect(distanceWords(metres)).toBe(words);
});
