import type { Db } from '@/db/client';
import { readState } from '@/lib/geography/states';
import { toTownKey } from '@/lib/hospitals/location/town-key';
import { findZipCode, listZipCodesOfTown, type ZipCode } from '@/lib/hospitals/location/zip-codes';
import { listTowns, type Town } from '@/lib/hospitals/towns';
import { groupBy } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';

type Found = Town | Refusal<'unknown' | 'ambiguous'>;

const COUNTRY = /[\s,]+(usa?|united states)$/i;
const ZIP_CODE = /(?<!\d)(\d{5})(?:[\s\p{Pd}]*\d{4})?$/u;

/** In words: "Northern Mariana Islands". */
const STATE_LENGTHS = [1, 2, 3];

const FAR_LARGER = 20;

/** Finds "27511", "Cary", "Cary, NC" or "Cary, North Carolina 27511", without asking any outside service. */
export async function findHome(db: Db, typed: string): Promise<Found> {
  const text = typed.trim().replace(COUNTRY, '');
  const zip = ZIP_CODE.exec(text)?.[1];

  const area = zip && (await findZipCode(zip));
  if (area) return { ...asTown([area]), name: `${area.city}, ${area.state} ${area.zip}` };

  const town = text.replace(ZIP_CODE, '').trim();
  if (/\p{L}/u.test(town)) return findTown(db, town);

  const message = zip
    ? `Locum does not know the ZIP code ${zip}. Try your town, or a ZIP code near you.`
    : 'A ZIP code has five digits, like 27511.';

  return { refused: 'unknown', message };
}

async function findTown(db: Db, text: string): Promise<Found> {
  const byState = groupBy(await listZipCodesMeant(text), ({ state }) => state);
  const namesakes = [...byState.values()].map(asTown);

  const [first, second] = namesakes;
  if (first && !second) return first;

  const ownTowns = await listTowns(db);
  const findOwn = (name: string): Town | undefined =>
    ownTowns.find((town) => toTownKey(town.name) === toTownKey(name));

  // The list names only the main town of each ZIP code, and a hospital may be in another.
  if (!first) {
    const message = `Locum does not know "${text}". Try your ZIP code, or a town and its state, like Cary, NC.`;

    return findOwn(text) ?? { refused: 'unknown', message };
  }

  const states = await db
    .selectFrom('hospitals')
    .select('state')
    .distinct()
    .where('is_active', '=', true)
    .execute();
  const inOwnStates = namesakes.filter((town) => states.some(({ state }) => state === town.state));
  const withHospital = namesakes.filter(({ name }) => findOwn(name));
  const cities = inOwnStates.length > 0 ? [] : listFarLargest([...byState.values()]).map(asTown);

  const likeliest = [inOwnStates, withHospital, cities].find(({ length }) => length === 1)?.[0];
  const message = `${namesakes.length} states have a town of that name. Add yours, like ${(inOwnStates[0] ?? first).name}, or give your ZIP code.`;

  return likeliest ?? { refused: 'ambiguous', message };
}

/** St. Louis, Missouri has dozens of ZIP codes, and its namesakes have one each. */
function listFarLargest(towns: ZipCode[][]): ZipCode[][] {
  return towns.filter((town) =>
    towns.every((other) => other === town || town.length >= FAR_LARGER * other.length),
  );
}

/** The last words are a state only if it has such a town: "Port Washington" is not in Washington. */
async function listZipCodesMeant(text: string): Promise<ZipCode[]> {
  const words = text.split(/[\s,]+/).filter(Boolean);

  for (const length of STATE_LENGTHS) {
    const state = readState(words.slice(-length).join(' '));
    const named = state ? await listZipCodesOfTown(words.slice(0, -length).join(' ')) : [];

    const inState = named.filter((code) => code.state === state);
    if (inState.length > 0) return inState;
  }

  return listZipCodesOfTown(text);
}

/** At the median of its ZIP codes, since a few of the list's positions are far out. */
function asTown(codes: ZipCode[]): Town & { state: string } {
  const { city = '', state = '' } = codes[0] ?? {};
  const median = (axis: 'latitude' | 'longitude'): number =>
    codes.map((code) => code[axis]).sort((a, b) => a - b)[Math.floor(codes.length / 2)] ?? 0;

  return { name: `${city}, ${state}`, state, latitude: median('latitude'), longitude: median('longitude') };
}
