import { isSameValue, pick } from '@/lib/records';
import type { Fields } from './stamp';

export interface Versions<Typed> {
  /** What the form was filled from. */
  seen: Fields;
  typed: Typed;
  current: Fields;
  /** A newer version that the user has been shown, and has chosen to save over. */
  accepted?: Fields;
}

export interface Merged<Typed> {
  /** The current values, with only the user's own changes laid over them. */
  values: Typed;
  /** The fields that either side changed. */
  touched: string[];
  /** Whether this would change a version that the user has not seen. */
  isStale: boolean;
}

/** Only the fields that were typed count, so a change to any other is no conflict. */
export function mergeEdit<Typed extends object>(versions: Versions<Typed>): Merged<Typed> {
  const { seen, typed, current, accepted = seen } = versions;
  const given = typed as Fields;

  const names = Object.keys(given).filter((name) => given[name] !== undefined);
  const mine = names.filter((name) => !(name in seen) || differs(name, seen, given));
  const theirs = names.filter((name) => name in seen && differs(name, seen, current));

  const isUnseen = names.some((name) => name in accepted && differs(name, accepted, current));
  const hasEffect = mine.some((name) => differs(name, current, given));

  return {
    values: { ...typed, ...pick(current, names), ...pick(given, mine) },
    touched: names.filter((name) => mine.includes(name) || theirs.includes(name)),
    isStale: isUnseen && hasEffect,
  };
}

function differs(name: string, a: Fields, b: Fields): boolean {
  // A list of ids is a set.
  const valueIn = ({ [name]: value }: Fields): unknown =>
    name.endsWith('_ids') && Array.isArray(value) ? value.toSorted() : value;

  return !isSameValue(valueIn(a), valueIn(b));
}
