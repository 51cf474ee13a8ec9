import { paced } from '@/lib/pace';
import type { PersonRow } from '../layout';

/** For each row that only repeats an earlier one, that one. */
export async function findOriginals(rows: PersonRow[]): Promise<Map<PersonRow, PersonRow>> {
  const firsts = new Map<string, PersonRow>();
  const originals = new Map<PersonRow, PersonRow>();

  for await (const row of paced(rows)) {
    const key = JSON.stringify(
      [...row.table.byField].map(([field, { index }]) => [field, row.source.cells[index]]),
    );
    const first = firsts.get(key);

    if (first) originals.set(row, first);
    else firsts.set(key, row);
  }

  return originals;
}
