// What the page and the command show of an import. Shared with the browser, so it imports no library.
import type { Refusal } from '@/lib/refusal';

export const KIND_NAMES = ['hospitals', 'people', 'credentials', 'shifts'] as const;

export type KindName = (typeof KIND_NAMES)[number];

export type Outcome = 'new' | 'changed' | 'unchanged' | 'wrong';

export type Counts = Record<Outcome, number>;

export interface ImportPreview {
  kind: KindName;
  /** Set if the headings look more like another kind's. */
  likelier?: KindName;
  /** The file's, in its order. */
  columns: ColumnUse[];
  /** What a column can be mapped to. */
  fields: { name: string; label: string }[];
  /** Why no row can be read until a column is mapped or a hospital chosen. There are no rows then. */
  obstacle?: string;
  /** About the whole file: what was left out, and what applying it will do. */
  notes: string[];
  /** The names of those that applying it creates. */
  additions: Additions;
  rows: PreviewRow[];
  counts: Counts;
  /** Applying takes it back, and is refused if the file would now do anything else. */
  stamp: string;
}

export type Additions = Record<'regions' | 'positions', string[]>;

export interface ColumnUse {
  /** Its heading, or "Column F" if it has none, or "Notes (2)" for a second. A `Mapping` names it by this. */
  name: string;
  /** The field that it fills, if any. */
  field?: string;
  /** `ignored` is known to be of no use, `wages` cannot be mapped, and `left out` was the user's choice. */
  use: 'read' | 'unknown' | 'ignored' | 'wages' | 'left out';
  /** Its first value. Empty for wages. */
  example: string;
}

/** The user's own choices, by a column's name: a field's name, or an empty text to leave the column out. */
export type Mapping = Record<string, string>;

export interface PreviewRow {
  /** Set if several sheets were read. */
  sheet?: string;
  number: number;
  outcome: Outcome;
  /** The row as Locum understood it, as far as it did: "Sat, Mar 13, 7 pm to 7 am MDT, 11 h" */
  words: string;
  /** "Alder Animal Hospital", "Emergency", "Ann Reyes" */
  details: string[];
  /** For a changed row: 'Break: 30 min, was none' */
  changes: string[];
  warnings: string[];
  problems: Problem[];
}

export interface Problem {
  /** Missing if it is about the whole row. */
  column?: { letters: string; name: string };
  sentence: string;
}

export interface OtherKind extends Refusal<'other_kind'> {
  likelier: KindName;
}

export interface Progress {
  done: number;
  total: number;
}

/** 'Row 4', or 'Sheet "March", row 4' */
export function rowWords({ sheet, number }: Pick<PreviewRow, 'sheet' | 'number'>): string {
  return sheet ? `Sheet "${sheet}", row ${number}` : `Row ${number}`;
}

/** 'Column C (Date): "soon" is not a date.' */
export function problemWords({ column, sentence }: Problem): string {
  if (!column) return sentence;

  const place = `Column ${column.letters}`;

  return `${column.name === place ? place : `${place} (${column.name})`}: ${sentence}`;
}

/** "3 new, 0 changed, 1,200 unchanged, 1 wrong" */
export function countsWords(counts: Counts): string {
  return (['new', 'changed', 'unchanged', 'wrong'] as const)
    .map((outcome) => `${counts[outcome].toLocaleString('en-US')} ${outcome}`)
    .join(', ');
}
