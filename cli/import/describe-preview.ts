import { nameKey } from '@/lib/imports/names/keys';
import {
  type Counts,
  countsWords,
  type ImportPreview,
  type PreviewRow,
  problemWords,
  rowWords,
} from '@/lib/imports/preview';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { countOf } from '@/lib/words';

const LONGEST_TAG = 'unchanged'.length;

/** The preview as lines of text. Each line about a row starts with its number and a tag, for grep. */
export function describePreview(preview: ImportPreview): string[] {
  const { notes, additions, obstacle, rows, counts } = preview;

  const about = [
    ...notes,
    ...describeColumns(preview),
    ...Object.entries(additions)
      .filter(([, names]) => names.length > 0)
      .map(([table, names]) => `New ${table}: ${names.map(quote).join(', ')}.`),
  ];
  if (obstacle) return about;

  const width = rows.reduce((widest, row) => Math.max(widest, rowWords(row).length), 0);

  return [
    ...(about.length > 0 ? [...about, ''] : []),
    ...rows.flatMap((row) => describeRow(row, width)),
    '',
    `${countOf(rows.length, 'row')}: ${countsWords(counts)}.`,
  ];
}

/** "3 new rows and 1 changed row" */
export function describeSaved(counts: Counts): string {
  return (['new', 'changed'] as const)
    .filter((outcome) => counts[outcome] > 0)
    .map((outcome) => countOf(counts[outcome], `${outcome} row`))
    .join(' and ');
}

/** A column that is named for its field needs no line, unless the user has columns to sort out. */
function describeColumns({ columns, fields, obstacle }: ImportPreview): string[] {
  return columns.flatMap(({ name, field, use }) => {
    if (use === 'left out') return `Column ${quote(name)} is left out.`;

    const label = fields.find((one) => one.name === field)?.label;

    return label && (obstacle || nameKey(label) !== nameKey(name))
      ? `Column ${quote(name)} is read as ${label}.`
      : [];
  });
}

function describeRow(row: PreviewRow, width: number): string[] {
  const line = (tag: string, text: string): string =>
    `${rowWords(row).padEnd(width)}  ${tag.padEnd(LONGEST_TAG)}  ${text}`.trimEnd();

  return [
    line(row.outcome, [row.words, ...row.details].filter(Boolean).join(' | ')),
    ...row.changes.map((change) => line('change', change)),
    ...row.warnings.map((warning) => line('warning', warning)),
    ...row.problems.map((problem) => line('problem', problemWords(problem))),
  ];
}
