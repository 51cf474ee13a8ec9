// Shared with the browser, so it imports no library.
import type { Told } from './story';

/** One action or one scan. */
export interface ToldAct {
  /** Newest first. */
  rows: Told[];
  /** What it changed in When I Work's copy. */
  copies: Told[];
}

/** Neighboring rows of one action or one scan go together, and its copies join them from wherever they are. */
export function groupIntoActs(rows: Told[]): ToldAct[] {
  const acts: ToldAct[] = [];

  for (const row of rows.filter(({ copyOf }) => copyOf === undefined)) {
    const latest = acts.at(-1);
    const copies = rows.filter(({ copyOf }) => copyOf === row.id);

    if (latest?.rows[0]?.act === row.act) {
      latest.rows.push(row);
      latest.copies.push(...copies);
    } else {
      acts.push({ rows: [row], copies });
    }
  }

  return acts;
}
