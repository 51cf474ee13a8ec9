// Comparing and cutting down plain rows.

/** JSON has no dates. Every instant's name ends in "_at". */
export function withDates(record: Record<string, unknown>): Record<string, unknown> {
  const revived = { ...record };

  for (const name in revived) {
    const value = revived[name];
    if (typeof value === 'string' && name.endsWith('_at')) revived[name] = new Date(value);
  }

  return revived;
}

export function isSameValue(a: unknown, b: unknown): boolean {
  return JSON.stringify(a ?? null) === JSON.stringify(b ?? null);
}

export function pick<T, K extends keyof T>(record: T, fields: readonly K[]): Pick<T, K> {
  return Object.fromEntries(fields.map((field) => [field, record[field]])) as Pick<T, K>;
}

/** The groups keep the order in which they first appear. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();

  for (const item of items) {
    const group = groups.get(keyOf(item));

    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }

  return groups;
}
