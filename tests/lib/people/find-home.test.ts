import { beforeAll, expect, test } from 'vitest';
import { milesBetween } from '@/lib/hospitals/place';
import { findHome } from '@/lib/people/find-home';
import { accepted } from '@/tests/support/office';
import { insertHospital } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';

const company = sharedCompany({ mode: 'standalone' });

beforeAll(async () => {
  const places = [
    { town: 'Raleigh, NC', state: 'NC', latitude: 35.78, longitude: -78.64 },
    { town: 'Greenville, SC', state: 'SC', latitude: 34.85, longitude: -82.4 },
    { town: 'Bermuda Run, NC', state: 'NC', latitude: 36, longitude: -80.43 },
  ];

  for (const place of places) await insertHospital(company.db, { name: place.town, ...place });
});

test.each([
  ['27511', 'Cary, NC 27511'],
  [' 27511-1234 ', 'Cary, NC 27511'],
  ['275111234', 'Cary, NC 27511'],
  ['Cary, NC 27511', 'Cary, NC 27511'],
  ['12 Alder St, Cary, NC 27511, USA', 'Cary, NC 27511'],
  ['02134', 'Allston, MA 02134'],
  ['Cary, NC 00000', 'Cary, NC'],
  [' cary ', 'Cary, NC'],
  ['cary nc', 'Cary, NC'],
  ['Cary,N.C.', 'Cary, NC'],
  ['Cary, North Carolina', 'Cary, NC'],
  ['Cary IL', 'Cary, IL'],
  ['St. Louis, MO', 'Saint Louis, MO'],
  ['saint louis missouri', 'Saint Louis, MO'],
  ['Winston-Salem', 'Winston Salem, NC'],
  ['McLean, VA', 'Mc Lean, VA'],
  ['New York', 'New York, NY'],
  ['Charleston, West Virginia', 'Charleston, WV'],
  ['Washington, D.C.', 'Washington, DC'],
  ['Greenville', 'Greenville, SC'],
  ['bermuda run nc', 'Bermuda Run, NC'],
  ['St. Louis', 'Saint Louis, MO'],
  ['Chicago', 'Chicago, IL'],
])('"%s" is %s', async (typed, name) => {
  expect(await findHome(company.db, typed)).toMatchObject({ name });
});

test('a town is placed near its middle', async () => {
  const home = accepted(await findHome(company.db, 'Denver, CO'));

  expect(milesBetween(home, { latitude: 39.74, longitude: -104.99 })).toBeLessThan(3);
});

test.each([
  ['00000', 'does not know the ZIP code 00000'],
  ['2751', 'five digits'],
  ['275119', 'five digits'],
  ['?', 'five digits'],
  ['Atlantis, NC', 'does not know "Atlantis, NC"'],
  ['NC', 'does not know "NC"'],
  ['constructor', 'does not know'],
  ['Portland', 'states have a town of that name. Add yours, like Portland,'],
])('"%s" is refused with help', async (typed, words) => {
  expect(await findHome(company.db, typed)).toMatchObject({ message: expect.stringContaining(words) });
});
