// Shared with the browser, so it imports no library.
import type { Told } from './story';

/** One action or one scan. */
export interface ToldAct {
  /** Its lead if it has one, and then newest first. */
  rows: Told[];
  /** What it changed in When I Work's copy. */
  copies: Told[];
}

/** Neighboring rows of one action or one scan go together, and its copies join them from wherever they are. */
export function groupIntoActs(pages: Told[]): ToldAct[] {
  const rows = [...new Map(pages.map((row) => [row.id, row])).values()];
  const acts: ToldAct[] = [];

  for (const row of rows.filter(({ isCopy }) => !isCopy)) {
    const latest = acts.at(-1);

    if (latest?.rows[0]?.act !== row.act) acts.push({ rows: [row], copies: [] });
    else if (row.isLead) latest.rows.unshift(row);
    else latest.rows.push(row);
  }

  for (const copy of rows.filter(({ isCopy }) => isCopy)) {
    // Other rows can come between the steps of a take, and its first step is only an echo.
    const parts = acts.filter((act) => act.rows[0]?.act === copy.act);
    const lead = parts.findLast((act) => act.rows.some(({ isEcho }) => !isEcho)) ?? parts.at(-1);

    lead?.copies.push(copy);
  }

  return acts;
}
