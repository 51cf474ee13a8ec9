import { expect, test } from 'vitest';
import { readCoordinates } from '@/lib/hospitals/location/coordinates';
import { listDoubts } from '@/lib/hospitals/location/doubts';
import { locate } from '@/lib/hospitals/location/locate';

const NOWHERE = { latitude: null, longitude: null };
const DENVER = '12 Alder St, Denver, CO 80202';

test.each([
  [DENVER, 'CO', 'America/Denver', 39.7491],
  ['27511 Alder St, Denver, co 80202-1234, USA', 'CO', 'America/Denver', 39.7491],
  [' 12 Alder St\nDenver  CO 80202\nUnited States ', 'CO', 'America/Denver', 39.7491],
  [`${DENVER} (rear door)`, 'CO', 'America/Denver', 39.7491],
  ['80202', 'CO', 'America/Denver', 39.7491],
  ['1 Beacon St, Boston 02108', 'MA', 'America/New_York', 42.3576],
  ['4 Oak Ct 80202', 'CO', 'America/Denver', 39.7491],
  ['1 Pine St, Flagstaff, Arizona, 86001', 'AZ', 'America/Phoenix', 35.1859],
  ['1 Mesa St, El Paso, TX 79901', 'TX', 'America/Denver', 31.7584],
  // A town with a state's name, and a street's ending that is a state's code.
  ['1200 K St NW, Washington 20005', 'DC', 'America/New_York', expect.any(Number)],
  ['1 Clyde Park Ave, Wyoming, 49509', 'MI', 'America/Detroit', expect.any(Number)],
  ['4 Forest Wy 80202', 'CO', 'America/Denver', 39.7491],
  // No code that can be used, so the town or the state gives the zone.
  ['1 Mesa St, El Paso, TX 79000', 'TX', 'America/Denver', null],
  ['1 Mesa St, Newtown, TX 79000', 'TX', 'America/Chicago', null],
  ['27511 Alder St, Denver, CO', 'CO', 'America/Denver', null],
  ['12 Alder St, Denver, CO 27511', 'CO', 'America/Denver', null],
  ['1 Elm St, Charleston, West Virginia', 'WV', 'America/New_York', null],
  ['80202 Alder St', '', null, null],
  ['80202, Alder St', '', null, null],
  ['40 Elm La.', '', null, null],
  ['1200 K St NW, Washington', '', null, null],
  ['PO Box 80202', '', null, null],
  ['1 Main St, Port Washington', '', null, null],
  ['Unit 4, APO 09001', '', null, null],
  ['', '', null, null],
])('%j is in %j and %s', async (address, state, time_zone, zip_latitude) => {
  expect(await locate({ address, ...NOWHERE })).toMatchObject({ state, time_zone, zip_latitude });
});

test('a border town keeps to a zone of its own country', async () => {
  const zones = await Promise.all(
    ['Nogales, AZ 85621', 'San Ysidro, CA 92173', 'Niagara Falls, NY 14303'].map(
      async (address) => (await locate({ address, ...NOWHERE })).time_zone,
    ),
  );

  expect(zones).toEqual(['America/Phoenix', 'America/Los_Angeles', 'America/New_York']);
});

test.each([
  ' 39.7392, -104.9903 ',
  '39.7392 −104.9903',
  '(39.7392,-104.9903)',
  '39.7392° N, 104.9903° W',
  '39.7392n 104.9903w',
  'N 39.7392 W 104.9903',
  '104.9903° W, 39.7392° N',
  `39°44'21.12"N 104°59'25.08"W`,
  '39° 44′ 21.12″ N, 104° 59′ 25.08″ W',
  "N 39° 44.352' W 104° 59.418'",
  'https://www.google.com/maps/@39.7392,-104.9903,15z',
  'https://www.google.com/maps/place/Alder/@39.7,-105.1,12z/data=!8m2!3d39.7392!4d-104.9903',
  'https://maps.apple.com/?ll=39.7392%2C-104.9903&q=Alder',
])('%s is read', (typed) => {
  expect(readCoordinates(typed)).toEqual({ latitude: 39.7392, longitude: -104.9903 });
});

test.each([
  '39.7392',
  '39,7392',
  '-104.9903, 39.7392',
  '0, 0',
  '39.7 N, 40.1 N',
  `39°74'00"N 104°59'25"W`,
  'https://maps.app.goo.gl/abc',
  'Denver',
])('%s is not', (typed) => {
  expect(readCoordinates(typed)).toBeUndefined();
});

const ABROAD = 'The coordinates are outside the United States.';

test.each([
  [DENVER, 39.7392, -104.9903, []],
  ['', 39.7392, -104.9903, []],
  [DENVER, 39.7392, 104.9903, [`${ABROAD} Did you mean 39.7392, -104.9903?`]],
  ['', -78.78, 35.79, [`${ABROAD} Did you mean 35.79, -78.78?`]],
  ['', 51.5, -0.12, [ABROAD]],
  [DENVER, 38.7392, -104.9903, ['The coordinates are 70 miles from the ZIP code 80202.']],
  [
    'Denver, CO',
    35.79,
    -78.78,
    [expect.stringMatching(/^The coordinates are 1,\d{3} miles from Colorado\.$/)],
  ],
  [
    'Denver, CO 27511',
    null,
    null,
    ['The ZIP code 27511 is that of Cary, NC, but the address says Colorado.'],
  ],
])('%j at %s, %s is doubted as %j', async (address, latitude, longitude, doubts) => {
  expect(await listDoubts({ address, latitude, longitude })).toEqual(doubts);
});
