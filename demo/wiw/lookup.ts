/**
 * Ids are handed out in order, so halving nearly always finds the record. Tests may reorder
 * a list, which is why there is no index to go stale and why a miss is checked the slow way.
 */
export function findById<T extends { id: number }>(records: T[], id: number): T | undefined {
  let low = 0;
  let high = records.length;

  while (low < high) {
    const middle = (low + high) >>> 1;
    const record = records[middle];
    if (record?.id === id) return record;

    if (record && record.id < id) low = middle + 1;
    else high = middle;
  }

  return records.find((record) => record.id === id);
}
