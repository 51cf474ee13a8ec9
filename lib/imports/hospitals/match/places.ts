// Telling whether two addresses are one place, however each was typed.
import { fold } from '@/db/folding';
import { stateName } from '@/lib/geography/states';
import { readAddress, type WrittenPlace } from '@/lib/hospitals/location/address';
import { readTown } from '@/lib/hospitals/place';
import { nameKey } from '@/lib/imports/names/keys';

export interface Place extends WrittenPlace {
  /** Folded and abbreviated. None for a hospital that has no address. */
  words: string[];
  /** Its number and the word after that, like "14 elm". Empty for a town or a ZIP code alone. */
  street: string;
  town: string;
}

const SHORT = new Map(
  Object.entries({
    street: 'st',
    saint: 'st',
    avenue: 'ave',
    road: 'rd',
    drive: 'dr',
    lane: 'ln',
    boulevard: 'blvd',
    court: 'ct',
    place: 'pl',
    circle: 'cir',
    highway: 'hwy',
    parkway: 'pkwy',
    route: 'rt',
    rte: 'rt',
    terrace: 'ter',
    trail: 'trl',
    square: 'sq',
    fort: 'ft',
    mount: 'mt',
    north: 'n',
    south: 's',
    east: 'e',
    west: 'w',
    northeast: 'ne',
    northwest: 'nw',
    southeast: 'se',
    southwest: 'sw',
  }),
);

const UNSAID = /\b(usa?|united states( of america)?)$|\b(suite|ste|unit)\b/g;
const DIRECTION = /^[ns]?[ew]?$/;

export function readPlace(address: string): Place {
  const { zip, state } = readAddress(address);

  const folded = fold(address.replace(/\b(\d{5})-\d{4}\b/, '$1').replace(/[,\s]+/g, ' | '))
    .replace(/\s+/g, ' ')
    .trim();
  const words = (state ? folded.replaceAll(fold(stateName(state)), state.toLowerCase()) : folded)
    .replace(UNSAID, '')
    .split(' ')
    .flatMap((word) => SHORT.get(word) ?? (word || []));

  const at = words.findIndex((word) => /^\d/.test(word) && word !== zip);
  const street = at < 0 ? '' : `${words[at]} ${words.slice(at + 1).find((word) => !DIRECTION.test(word))}`;

  return { zip, state, words, street, town: nameKey(readTown(address).split(',')[0] ?? '') };
}

/** Whether it says nothing that the other does not: "Denver, CO" of "900 Pine Ave, Denver, CO 80202". */
export function isPartOf(part: Place, whole: Place): boolean {
  return part.words.every((word) => whole.words.includes(word));
}

export function isSamePlace(a: Place, b: Place): boolean {
  return isPartOf(a, b) || isPartOf(b, a) || (!(a.street && b.street) && isSameTown(a, b));
}

export function isSameTown(a: Place, b: Place): boolean {
  return (
    (a.zip !== undefined && a.zip === b.zip) || (a.town !== '' && a.town === b.town && a.state === b.state)
  );
}
