import type { Outcome, PreviewRow } from '@/lib/imports/preview';

export type RowFilter = Outcome | 'all' | 'warned';

export const FILTER_LABELS: Record<RowFilter, string> = {
  all: 'All',
  new: 'New',
  changed: 'Changed',
  unchanged: 'Unchanged',
  warned: 'Warnings',
  wrong: 'Wrong',
};

export function groupRows(rows: PreviewRow[]): Record<RowFilter, PreviewRow[]> {
  const having = (outcome: Outcome): PreviewRow[] => rows.filter((row) => row.outcome === outcome);

  return {
    all: rows,
    new: having('new'),
    changed: having('changed'),
    unchanged: having('unchanged'),
    warned: rows.filter(({ warnings }) => warnings.length > 0),
    wrong: having('wrong'),
  };
}

/** What most needs a look. A few changes must not be lost among many rows that stay as they are. */
export function chooseFirstFilter(groups: Record<RowFilter, PreviewRow[]>): RowFilter {
  const urgent: RowFilter[] = ['wrong', 'warned', 'changed'];
  if (groups.unchanged.length > 0) urgent.push('new');

  return urgent.find((filter) => groups[filter].length > 0) ?? 'all';
}
