import { IANAZone } from 'luxon';
import { DAY } from './spans';

const MOST_DAYS_KEPT = 10_000;

/** Asking Intl for an offset takes longer than all the rest of wording a time, and on most days it does not change. */
class CachedZone extends IANAZone {
  readonly #atMidnight = new Map<number, number>();

  override offset(milliseconds: number): number {
    const day = Math.floor(milliseconds / DAY);
    const offset = this.#offsetOn(day);

    return offset === this.#offsetOn(day + 1) ? offset : super.offset(milliseconds);
  }

  #offsetOn(day: number): number {
    if (this.#atMidnight.size > MOST_DAYS_KEPT) this.#atMidnight.clear();

    const offset = this.#atMidnight.get(day) ?? super.offset(day * DAY);
    this.#atMidnight.set(day, offset);

    return offset;
  }
}

const zones = new Map<string, IANAZone>();

export function cachedZone(name: string): IANAZone {
  const zone = zones.get(name) ?? new CachedZone(name);
  zones.set(name, zone);

  return zone;
}
