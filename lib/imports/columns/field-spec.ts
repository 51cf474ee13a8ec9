const LONGEST_TEXT = 200;

export interface FieldSpec {
  /** Its heading in Locum's own files. */
  label: string;
  /** Its other usual headings, the likeliest first. Case, spaces and punctuation do not count. */
  headings?: string[];
  /** For a heading that can mean several things: whether the column's values, none of them empty, are of this field. */
  fits?(values: string[], heading: string): boolean;
  /** In place of the order of `headings`. Of two columns the lower is read, and two of one rank are asked about. */
  rank?(heading: string, others: string[]): number;
  /** Where a heading says more than its field: a usual one that says the same as this one. */
  relabel?(heading: string, label: string): string;
  /** In characters. The default suits a name. */
  longest?: number;
  keepsLineBreaks?: boolean;
}

export function getLongest(spec: FieldSpec | undefined): number {
  return spec?.longest ?? LONGEST_TEXT;
}
