import { nameKey } from '@/lib/imports/names/keys';
import { paced } from '@/lib/pace';
import { isSameValue } from '@/lib/records';
import { capitalised } from '@/lib/words';
import type { Stated } from '../read/read-row';
import type { Entry } from './match-hospitals';
import { Namesakes } from './namesakes';
import { isPartOf } from './places';

/** Of several rows about one hospital the first counts. If a later one says anything else, neither does. */
export async function markRepeats(entries: Entry[]): Promise<void> {
  const firsts = new Map<number, Entry>();
  const added = new Map<string, Namesakes<Entry>>();

  /** Undefined if it could be either of two new hospitals, which makes it wrong. */
  function findFirst(entry: Entry): Entry | undefined {
    const { hospital, stated, place } = entry;

    if (hospital) {
      if (!firsts.has(hospital.id)) firsts.set(hospital.id, entry);

      return firsts.get(hospital.id) ?? entry;
    }

    const namesakes = added.get(nameKey(stated.name)) ?? new Namesakes();
    added.set(nameKey(stated.name), namesakes);

    const [first, another] = namesakes.listAt(place);
    if (another)
      return entry.row.rejectText(
        'name',
        'is the name of several hospitals in the file. Give its full address.',
      );
    if (!first) namesakes.add(entry);

    return first ?? entry;
  }

  const repeats: [Entry, Entry][] = [];

  // Those with a street go first, so that a vaguer row meets all the branches that it could mean.
  const ordered = entries
    .filter(({ row }) => !row.isWrong)
    .sort((a, b) => Number(!a.place.street) - Number(!b.place.street));

  for await (const entry of paced(ordered)) {
    const first = findFirst(entry);
    if (!first || first === entry) continue;

    if (saysNoMore(entry, first)) {
      repeats.push([entry, first]);
    } else {
      if (!first.row.isWrong) rejectRival(first, entry);
      rejectRival(entry, first);
    }
  }

  for (const [entry, first] of repeats) {
    entry.isRepeat = true;
    entry.row.warn(`It repeats ${first.row.words}, and adds nothing.`);
  }
}

function saysNoMore(later: Entry, first: Entry): boolean {
  const { name, address, region, ...rest } = later.stated;

  return (
    isPartOf(later.place, first.place) &&
    (!region || nameKey(region) === nameKey(first.stated.region ?? '')) &&
    Object.entries(rest).every(
      ([field, value]) => value === undefined || isSameValue(value, first.stated[field as keyof Stated]),
    )
  );
}

function rejectRival({ row }: Entry, other: Entry): void {
  row.reject(
    'name',
    `${capitalised(other.row.words)} is about the same hospital, and says something else. Make them one row.`,
  );
}
