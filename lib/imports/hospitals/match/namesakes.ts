import { isSamePlace, type Place } from './places';

/** A chain has no more branches with one street number, and this keeps a long file's time in step with its rows. */
const MOST_COMPARED = 100;

/** Things of one name, to be found by their address. */
export class Namesakes<T extends { place: Place }> {
  readonly all: T[] = [];
  private readonly byWords = new Map<string, T[]>();
  private readonly byStreet = new Map<string, T[]>();

  constructor(items: T[] = []) {
    for (const item of items) this.add(item);
  }

  add(item: T): void {
    this.all.push(item);
    append(this.byWords, item.place.words.join(' '), item);
    append(this.byStreet, item.place.street, item);
  }

  /** Those with this very address, or else with more or less of it. No address at all fits every one. */
  listAt(place: Place): T[] {
    if (place.words.length === 0) return this.all.slice(0, MOST_COMPARED);

    const exact = this.byWords.get(place.words.join(' '));
    if (exact) return exact;

    const groups = place.street
      ? [this.listOn(place.street), this.listOn('')]
      : [this.all.slice(0, MOST_COMPARED)];

    return (
      groups
        .map((group) => group.filter((item) => isSamePlace(item.place, place)))
        .find(({ length }) => length > 0) ?? []
    );
  }

  listOn(street: string): T[] {
    return this.byStreet.get(street)?.slice(0, MOST_COMPARED) ?? [];
  }
}

export function append<Key, T>(groups: Map<Key, T[]>, key: Key, item: T): void {
  const group = groups.get(key) ?? [];

  group.push(item);
  groups.set(key, group);
}
