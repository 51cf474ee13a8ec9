import { type Filters, LONGEST_NEW_IDS, NO_FILTERS, writeFilters } from '@/lib/shifts/shopping/filters';

/**
 * The address of a list of just these shifts. If they are too scattered to name, it has all from the first id to the
 * last that fit `search`.
 */
export function newShiftsPath(ids: number[], search: Filters): string {
  const sorted = ids.toSorted((a, b) => a - b);
  const runs = writeRuns(sorted);

  const filters =
    runs.length <= LONGEST_NEW_IDS
      ? { ...NO_FILTERS, newIds: runs }
      : { ...search, newIds: `${sorted[0]}-${sorted.at(-1)}` };

  return `/shifts?${writeFilters(filters)}`;
}

function writeRuns(sorted: number[]): string {
  const all = new Set(sorted);
  const firsts = sorted.filter((id) => !all.has(id - 1));
  const lasts = sorted.filter((id) => !all.has(id + 1));

  return firsts
    .map((first, index) => (first === lasts[index] ? first : `${first}-${lasts[index]}`))
    .join(',');
}
