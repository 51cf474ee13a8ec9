import { expect, test } from 'vitest';
import { codeKey, hasWholeName, indexByName, nameKey } from '@/lib/imports/names/keys';
import { areNamesAlike, splitName } from '@/lib/imports/names/person-names';

const NAMES = ['West', 'Northeast', 'ER', 'Raleigh, NC', 'Alder Animal Hospital', 'St. Mary’s & Clínica'];

const index = indexByName(
  NAMES.map((name) => ({ name })),
  ({ name }) => name,
);

test('a name is found whatever its case, accents, spaces and punctuation', () => {
  expect(index.find("st marys  AND clinica'")).toEqual([{ name: 'St. Mary’s & Clínica' }]);
  expect(index.find('')).toEqual([]);
  expect(nameKey('?')).not.toBe(nameKey('!'));
});

test.each([
  ['Aldr Animal Hospitl', 'Alder Animal Hospital'],
  ['Alder', 'Alder Animal Hospital'],
  ['The Alder Animal Hospital of Wake County', 'Alder Animal Hospital'],
  ['Wset', 'West'],
  ['Wes', 'West'],
  ['Best Friends', undefined],
  ['Gulf', undefined],
  ['Pets', undefined],
  ['Surgery', undefined],
  ['GP', undefined],
])('for %s, the suggestion is %s', (typed, name) => {
  expect(index.suggest(typed)).toBe(name ? ` Did you mean "${name}"?` : '');
});

test.each([
  ['Amber Glenn', 'Amber Glen Pet Hospital'],
  ['Ambr Glen Pet', 'Amber Glen Pet Hospital'],
  ['GP', 'General Practice'],
  ['g.p.', 'General Practice'],
  ['ER', 'Emergency'],
  ['Urgent Care', 'UC'],
  ['Amber Falls', undefined],
  ['XY', undefined],
])('by its first words or its short form, %s is %s', (typed, name) => {
  const names = ['Amber Glen Pet Hospital', 'General Practice', 'Emergency', 'GI', 'UC'];

  expect(indexByName(names, String).suggest(typed)).toBe(name ? ` Did you mean "${name}"?` : '');
});

test('East is no slip for West', () => {
  expect(indexByName(['West'], String).suggest('East')).toBe('');
});

test('a file of endless misspellings gets suggestions for the first hundred', () => {
  const fresh = indexByName(NAMES, String);
  const suggestions = Array.from({ length: 101 }, (_, at) => fresh.suggest(`Alder Animal Hospital ${at}`));

  expect(suggestions.filter(Boolean)).toHaveLength(100);
  expect(fresh.suggest('Alder Animal Hospital 0')).toBe(suggestions[0]);
});

test('a text with a comma is one name only if that name has one', () => {
  expect(hasWholeName(index, 'raleigh,nc')).toBe(true);
  expect(hasWholeName(index, 'North East')).toBe(true);
  expect(hasWholeName(index, 'North, East')).toBe(false);
});

test('only a code that is all digits can have lost its zeros', () => {
  expect(['00412', '412', '000', '0A1'].map(codeKey)).toEqual(['412', '412', '0', '0a1']);
});

test.each([
  ['Dr. Ann Reyes, DVM', 'Ann Reyes', undefined],
  ['dr.Ann Reyes d.v.m.', 'Ann Reyes', undefined],
  ['Ann Reyes, DVM, MS, DACVECC', 'Ann Reyes', undefined],
  ['Ann Reyes (VMD)', 'Ann Reyes', undefined],
  ['Kim Lee, CVPM', 'Kim Lee', undefined],
  ['Kim Lee RVT, VTS (ECC)', 'Kim Lee', undefined],
  ['Ann Bo, DACVS', 'Ann Bo', undefined],
  ['Ann Bo, DVM, DACVS-SA', 'Ann Bo', undefined],
  ['Ann Bo, DVM/PhD, CVSMT', 'Ann Bo', undefined],
  ['Al Bo, MS, DVM', 'Al Bo', undefined],
  ['Al Bo, M.B.A.', 'Al Bo', undefined],
  ['Bo, Al, MS', 'Al Bo', 'Bo'],
  ['Reyes, ANN', 'ANN Reyes', 'Reyes'],
  ['LEE, KIM', 'KIM LEE', 'LEE'],
  ['LEE, KIM, DVM', 'KIM LEE', 'LEE'],
  ['DE LEON DVM, ANA', 'ANA DE LEON', 'DE LEON'],
  ['Lee, MS', 'MS Lee', 'Lee'],
  ['ANN MARIE MBA', 'ANN MARIE MBA', undefined],
  ['Van Le, Ba', 'Ba Van Le', 'Van Le'],
  ['Reyes, Dr. Ann', 'Ann Reyes', 'Reyes'],
  ['Reyes, Ann, DVM', 'Ann Reyes', 'Reyes'],
  ['Reyes DVM, Ann', 'Ann Reyes', 'Reyes'],
  ['de la Cruz,Ana', 'Ana de la Cruz', 'de la Cruz'],
  ['Sam Hill, Jr.', 'Sam Hill, Jr.', undefined],
  ['Hill, Sam, Jr.', 'Sam Hill Jr.', 'Hill Jr.'],
  ['Drew Dré', 'Drew Dré', undefined],
  ['Dré Smith', 'Dré Smith', undefined],
  ['Doctor', 'Doctor', undefined],
])('%s is %s', (typed, full, last) => {
  expect(splitName(typed)).toEqual({ full, last });
});

test.each([
  ['Ann Reyes', 'Ann Stone', true],
  ['Bob Hill', 'Robert Hill-Stone', true],
  ['Jon Smyth', 'John Smith', true],
  ['Ann Reyes', 'Ben Okafor', false],
  ['Al Li', 'Ed Li', true],
  ['Jo Wu', 'Bo Xu', false],
  ['Ana de Leon Jr.', 'Luis de Soto Jr.', false],
])('%s and %s are alike: %s', (a, b, areAlike) => {
  expect(areNamesAlike(a, b)).toBe(areAlike);
});
