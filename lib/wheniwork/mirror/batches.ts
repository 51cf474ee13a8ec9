import { groupBy } from '@/lib/records';
import type { Reading } from './reading';

/** Splits a reading so that no transaction holds its locks for long. A record's parts stay with it. */
export function splitIntoBatches(reading: Reading, size: number): Reading[] {
  const { entity, rows, parts } = reading;
  if (rows.length <= size) return [reading];

  const batchOfRow = new Map(rows.map(({ id }, index) => [id, Math.floor(index / size)]));
  const partsByBatch = groupBy(
    parts?.rows ?? [],
    (part) => batchOfRow.get(Reflect.get(part, entity.parts?.parentColumn ?? '')) ?? 0,
  );

  return Array.from({ length: Math.ceil(rows.length / size) }, (_, batch) => {
    // All that belongs to no row goes with the first.
    const rest = batch === 0 ? {} : { unreadable: [], gone: [], mentions: [] };

    return {
      ...reading,
      ...rest,
      rows: rows.slice(batch * size, (batch + 1) * size),
      parts: parts && { ...parts, ...rest, rows: partsByBatch.get(batch) ?? [] },
    };
  });
}
