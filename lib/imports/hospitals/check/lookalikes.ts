import leven from 'leven';
import { fold } from '@/db/folding';
import type { Hospital } from '@/lib/hospitals/hospital';
import { nameKey } from '@/lib/imports/names/keys';
import { paced } from '@/lib/pace';
import { capitalised } from '@/lib/words';
import type { Entry } from '../match/match-hospitals';
import { append } from '../match/namesakes';
import { isSamePlace, type Place, readPlace } from '../match/places';

/** Of those that start alike, or have one street number. It keeps a long file's time in step with its rows. */
const MOST_COMPARED = 30;
const MOST_SLIPS = 2;

const COMMON_WORDS =
  /\b(the|of|and|animal|pet|vets?|veterinary|hospital|hosp|clinic|center|centre|inc|llc|pc|pllc)\b/g;

interface Known {
  /** "Locum already has", or "Row 4 has" */
  source: string;
  words: string;
  key: string;
  /** What is left of the name without the words that most have. */
  core: string;
  place: Place;
}

/** Warns of each new hospital that may be one on file, or one higher up, under another spelling. */
export async function warnOfLookalikes(hospitals: Hospital[], added: Entry[]): Promise<void> {
  if (added.length === 0) return;

  const index = new Map<string, Known[]>();

  const remember = (known: Known): void => {
    for (const key of listKeys(known)) append(index, key, known);
  };

  for await (const { name, address, is_active } of paced(hospitals))
    remember(
      describe(
        is_active ? 'Locum already has' : 'Locum has the closed hospital',
        name,
        address,
        readPlace(address),
      ),
    );

  for await (const { row, stated, place } of paced(added)) {
    const known = describe(`${capitalised(row.words)} has`, stated.name, stated.address, place);
    const other = listKeys(known)
      .flatMap((key) => index.get(key)?.slice(0, MOST_COMPARED) ?? [])
      .find((candidate) => isAlike(known, candidate));

    if (other) row.warn(`${other.source} ${other.words}. This row adds another hospital.`);
    remember(known);
  }
}

function describe(source: string, name: string, address: string | undefined, place: Place): Known {
  const core = fold(name)
    .replace(/\bsaint\b/g, 'st')
    .replace(COMMON_WORDS, '')
    .replace(/\s/g, '');

  return {
    source,
    words: address ? `${name}, at ${address}` : name,
    key: nameKey(name),
    core: core || nameKey(name),
    place,
  };
}

function listKeys({ key, core, place }: Known): string[] {
  return [`core ${core}`, `start ${key.slice(0, 4)}`, ...(place.street ? [`street ${place.street}`] : [])];
}

function isAlike(a: Known, b: Known): boolean {
  if (a.core === b.core) return true;
  if (a.place.street && a.place.street === b.place.street && isSamePlace(a.place, b.place)) return true;

  // "Clinic 12" is no slip for "Clinic 13".
  const digits = ({ key }: Known): string => key.replace(/\D/g, '');

  return leven(a.key, b.key, { maxDistance: MOST_SLIPS + 1 }) <= MOST_SLIPS && digits(a) === digits(b);
}
