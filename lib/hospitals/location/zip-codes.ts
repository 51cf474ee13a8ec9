import type { ZipCode } from 'zipcodes';
import { STATES } from '@/lib/geography/states';
import { groupBy } from '@/lib/records';
import { type Point, zoneAt } from '../place';
import { toTownKey } from './town-key';

export type { ZipCode };

const US_ZONES = [
  /^America\/(New_York|Detroit|Chicago|Menominee|Denver|Boise|Phoenix|Los_Angeles)$/,
  /^America\/(Indiana|Kentucky|North_Dakota)\//,
  /^America\/(Anchorage|Juneau|Sitka|Metlakatla|Yakutat|Nome|Adak|Puerto_Rico|St_Thomas)$/,
  /^Pacific\/(Honolulu|Guam|Saipan|Pago_Pago)$/,
];

/** The list is old, so a true code may be missing from it. */
export async function findZipCode(zip: string): Promise<ZipCode | undefined> {
  const found = (await loadList()).lookup(zip);

  return found && isUsable(found) ? found : undefined;
}

const byState = new Map<string, ZipCode[]>();

export async function listZipCodesIn(state: string): Promise<ZipCode[]> {
  const codes = byState.get(state) ?? (await loadList()).lookupByState(state).filter(isUsable);
  byState.set(state, codes);

  return codes;
}

let byTown: Map<string, ZipCode[]> | undefined;

/** In every state that has a town of this name. */
export async function listZipCodesOfTown(name: string): Promise<ZipCode[]> {
  const { lookupByState } = await loadList();
  byTown ??= groupBy(Object.keys(STATES).flatMap(lookupByState), ({ city }) => toTownKey(city));

  return byTown.get(toTownKey(name))?.filter(isUsable) ?? [];
}

/** The map of zones is coarse, and puts some border towns abroad. */
export function isInUnitedStates(point: Point): boolean {
  const zone = zoneAt(point);

  return US_ZONES.some((pattern) => pattern.test(zone));
}

/** The zone that most of them are in. */
export function findCommonZone(points: Point[]): string | undefined {
  const byZone = groupBy(points.filter(isInUnitedStates), zoneAt);

  return [...byZone].toSorted(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** It takes about a second and 30 MB, which most processes never need to spend. */
async function loadList(): Promise<Pick<typeof import('zipcodes'), 'lookup' | 'lookupByState'>> {
  return (await import('zipcodes')).default;
}

/** The list also has military post offices overseas, and a few positions that are plainly wrong. */
function isUsable(code: ZipCode): boolean {
  return code.state in STATES && /^(America|Pacific)\//.test(zoneAt(code));
}
