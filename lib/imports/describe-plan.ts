import { createHash } from 'node:crypto';
import { paced } from '@/lib/pace';
import type { ImportPlan, PlannedRow } from './kind';
import type { ImportPreview, PreviewRow, Problem } from './preview';
import type { Reading } from './read-order';

export async function describePlan({ about }: Reading, plan?: ImportPlan): Promise<ImportPreview> {
  const additions = plan?.additions ?? { regions: [], positions: [] };
  const counts = { new: 0, changed: 0, unchanged: 0, wrong: 0 };
  const rows: PreviewRow[] = [];
  const hash = createHash('sha256').update(JSON.stringify([about.kind, additions]));
  const wrongHash = createHash('sha256');

  for await (const planned of paced(plan?.rows ?? [])) {
    const row = describeRow(planned);

    rows.push(row);
    counts[row.outcome] += 1;

    // What becomes of a shift that the file leaves alone is no reason to ask again.
    const isSaved = row.outcome === 'new' || row.outcome === 'changed';
    hash.update(JSON.stringify(isSaved ? [row, planned.basis] : row.outcome));
    if (row.outcome === 'wrong') wrongHash.update(`${rows.length} `);
  }

  const notes = [...about.notes, ...(plan?.notes ?? [])];

  const stamp = [hash, wrongHash].map((one) => one.digest('hex').slice(0, 32)).join('-');

  return { ...about, notes, additions, rows, counts, stamp };
}

/** Whether the same rows are wrong in the previews of these two stamps. */
export function haveSameWrongRows(stamp: string, other: string): boolean {
  return stamp.split('-')[1] === other.split('-')[1];
}

function describeRow({ row, outcome, words, details = [], changes = [] }: PlannedRow): PreviewRow {
  const { table, source, isWrong, warnings, problems } = row;

  return {
    sheet: table.sheet,
    number: source.number,
    outcome: isWrong ? 'wrong' : outcome,
    words,
    details,
    changes,
    warnings,
    problems: problems.toSorted(byColumn),
  };
}

/** Z comes before AA, and what is about the whole row before either. */
function byColumn(a: Problem, b: Problem): number {
  const [first, second] = [a.column?.letters ?? '', b.column?.letters ?? ''];

  return first.length - second.length || first.localeCompare(second);
}
