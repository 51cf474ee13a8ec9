import { stateName } from '@/lib/geography/states';
import { countOf } from '@/lib/words';
import { milesBetween, type Point, pointOf } from '../place';
import { coordinatesWords } from './coordinates';
import type { Whereabouts } from './locate';
import { type AddressFacts, lookUpAddress } from './look-up-address';
import { isInUnitedStates, listZipCodesIn } from './zip-codes';

/** A rural ZIP code can be this wide. */
const NEAR_MILES = 30;

/** What looks mistyped in an address and a position, a sentence for each. */
export async function listDoubts({ address, latitude, longitude }: Whereabouts): Promise<string[]> {
  const facts = await lookUpAddress(address);
  const point = pointOf(latitude, longitude);

  return [doubtZipCode(facts), point && (await doubtPosition(point, facts))].flatMap((doubt) => doubt ?? []);
}

function doubtZipCode({ state = '', contradiction }: AddressFacts): string | undefined {
  if (!contradiction) return undefined;

  const { zip, city } = contradiction;

  return `The ZIP code ${zip} is that of ${city}, ${contradiction.state}, but the address says ${stateName(state)}.`;
}

async function doubtPosition(point: Point, { state, area }: AddressFacts): Promise<string | undefined> {
  const expected = area ? [area] : state ? await listZipCodesIn(state) : [];
  const milesOff = (from: Point): number => Math.min(...expected.map((code) => milesBetween(code, from)));

  const isPlausible = (candidate: Point): boolean =>
    expected.length > 0 ? milesOff(candidate) <= NEAR_MILES : isInUnitedStates(candidate);
  if (isPlausible(point)) return undefined;

  const place = area ? `the ZIP code ${area.zip}` : stateName(state ?? '');
  const fault = isInUnitedStates(point)
    ? `The coordinates are ${countOf(Math.round(milesOff(point)), 'mile')} from ${place}.`
    : 'The coordinates are outside the United States.';

  const meant = listSlips(point).find(isPlausible);

  return meant ? `${fault} Did you mean ${coordinatesWords(meant)}?` : fault;
}

/** What was meant if a minus sign was lost, or the two were swapped, or both. */
function listSlips({ latitude, longitude }: Point): Point[] {
  return [pointOf(latitude, -longitude), pointOf(longitude, latitude), pointOf(longitude, -latitude)].flatMap(
    (point) => point ?? [],
  );
}
