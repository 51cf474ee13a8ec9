// Which hospital each row is about: by its name, and among those of one name by its address.
import { type Mode, ownsDirectory } from '@/lib/company/mode';
import { stateName } from '@/lib/geography/states';
import type { Hospital } from '@/lib/hospitals/hospital';
import { indexByName, type NameIndex, nameKey, preferActive } from '@/lib/imports/names/keys';
import { paced } from '@/lib/pace';
import { groupBy } from '@/lib/records';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { HospitalRow } from '../layout';
import type { Stated } from '../read/read-row';
import { Namesakes } from './namesakes';
import { isSameTown, type Place, readPlace } from './places';

export interface Entry {
  row: HospitalRow;
  stated: Stated;
  place: Place;
  /** Missing for a new one. */
  hospital?: PlacedHospital;
  /** Whether an earlier row says all that this one does. */
  isRepeat?: boolean;
}

export type PlacedHospital = Hospital & { place: Place };

/** Gives each entry its hospital, if it has one. A row that could mean two things is made wrong. */
export async function matchHospitals(mode: Mode, hospitals: Hospital[], entries: Entry[]): Promise<void> {
  const byName = indexByName(hospitals, ({ name }) => name);
  const named = entries.filter(({ stated }) => stated.name);

  for await (const group of paced(groupBy(named, ({ stated }) => nameKey(stated.name)).values())) {
    const onFile = byName.find(group[0]?.stated.name ?? '');
    const namesakes = new Namesakes(onFile.map((one) => ({ ...one, place: readPlace(one.address) })));

    const elsewhere = await matchByAddress(namesakes, group);
    const unlisted = await matchMoved(namesakes, group, elsewhere);

    for await (const entry of paced(elsewhere.filter(({ hospital }) => !hospital))) {
      if (!ownsDirectory(mode)) rejectUnknown(entry, byName);
      else if (unlisted) rejectUnclear(entry, unlisted);
    }
  }
}

/** Returns the entries that are at the address of none. */
async function matchByAddress(namesakes: Namesakes<PlacedHospital>, group: Entry[]): Promise<Entry[]> {
  const elsewhere: Entry[] = [];

  for await (const entry of paced(group)) {
    const { state } = entry.stated;
    const fitting = namesakes
      .listAt(entry.place)
      .filter((one) => !state || !one.state || one.state === state);
    const [hospital, another] = preferActive(fitting);

    if (another) entry.row.rejectText('name', describeTie(entry.place));
    else if (hospital) entry.hospital = hospital;
    else elsewhere.push(entry);
  }

  return elsewhere;
}

function describeTie({ street }: Place): string {
  return street
    ? 'is the name of several hospitals at that address. Rename or close one on its page.'
    : 'is the name of several hospitals. Give its full address.';
}

/**
 * A hospital that no row has by its address has had that corrected, or has moved within its town. Returns the only
 * one of the name, if no row turns out to be about it.
 */
async function matchMoved(
  namesakes: Namesakes<PlacedHospital>,
  group: Entry[],
  elsewhere: Entry[],
): Promise<Hospital | undefined> {
  const collectMatched = (): Set<Hospital | undefined> => new Set(group.map(({ hospital }) => hospital));
  const matched = collectMatched();

  const [only, another] = namesakes.all.filter(({ is_active }) => is_active);
  const isOneAddress = new Set(elsewhere.map(({ place }) => place.words.join(' '))).size === 1;

  for await (const entry of paced(elsewhere.filter(({ place }) => place.street))) {
    const candidates = only && !another && isOneAddress ? [only] : namesakes.listOn(entry.place.street);
    const near = candidates.filter(
      (one) => one.is_active && !matched.has(one) && isSameTown(one.place, entry.place),
    );

    if (near.length === 1) entry.hospital = near[0];
  }

  return another || collectMatched().has(only) ? undefined : only;
}

function rejectUnclear({ row }: Entry, { name, address, state }: Hospital): void {
  const fixes =
    'If it has moved, change the address on its page. If this is another branch, give it a name of its own, or list both in the file.';

  row.reject('address', `${name} is ${address ? `at ${address}` : `in ${stateName(state)}`}. ${fixes}`);
}

function rejectUnknown(
  { row, stated: { name, state = '', address = state } }: Entry,
  byName: NameIndex<Hospital>,
): void {
  if (byName.find(name).length > 0)
    row.reject(
      'address',
      `When I Work has no ${quote(name)} at ${quote(address)}. Add it or correct it there first.`,
    );
  else
    row.rejectText(
      'name',
      `is not a hospital in When I Work.${byName.suggest(name) || ' Add it there first.'}`,
    );
}
