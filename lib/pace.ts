import { setImmediate as nextTurn } from 'node:timers/promises';

/** How long a loop may keep the thread that also serves the doctors' pages. */
const TURN_MS = 2;

/** The items of a long loop, with a pause every few milliseconds in which other requests are served. */
export async function* paced<T>(items: Iterable<T>): AsyncGenerator<T> {
  let turnEndsAt = performance.now() + TURN_MS;

  for (const item of items) {
    yield item;
    if (performance.now() < turnEndsAt) continue;

    await nextTurn();
    turnEndsAt = performance.now() + TURN_MS;
  }
}

export async function mapPaced<T, R>(items: Iterable<T>, convert: (item: T) => R): Promise<R[]> {
  const converted: R[] = [];
  for await (const item of paced(items)) converted.push(convert(item));

  return converted;
}

export function* inBatches<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
