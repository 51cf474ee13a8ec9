// Each kind of record that can be imported is a layout and a plan. All the rest is shared.
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Person } from '@/lib/people/person';
import type { Refusal } from '@/lib/refusal';
import type { Day } from '@/lib/time/days';
import type { FieldSpec } from './columns/field-spec';
import type { Additions, Outcome } from './preview';
import type { Row } from './row';

export interface ImportContext extends Acting {
  /** In the company's zone. */
  today: Day;
  /** Set when a hospital's manager brings requests. */
  manager?: Person;
  /** The hospital of the shifts whose rows name none. */
  hospitalId?: number;
  /** A workbook may have a sheet for each hospital. A manager knows only their own. */
  isHospitalName(name: string): boolean;
}

export interface Kind<Field extends string = string> {
  layout(context: ImportContext): Layout<Field>;
  /** Works out what the rows would do, and saves nothing. Applying calls it again, in the transaction that saves. */
  plan(tx: Tx, context: ImportContext, rows: Row<Field>[]): Promise<ImportPlan | Refusal>;
}

export interface Layout<Field extends string = string> {
  fields: Partial<Record<Field, FieldSpec>>;
  /** Headings that other programs write, and that need no question. */
  ignored: string[];
  /** What a sheet with these columns still lacks: "a column for the date". */
  findMissing(has: (field: Field) => boolean, sheetName?: string): string | undefined;
  /** The headings, and then some fictional rows. The four kinds' templates fit together. */
  template: string[][];
}

export interface ImportPlan {
  /** One for each row, in their order. */
  rows: PlannedRow[];
  notes: string[];
  additions?: Additions;
  /** Saves the new and changed rows that are not wrong. A refusal takes everything back. */
  save(saving: Saving): Promise<Refusal | undefined>;
}

export interface PlannedRow {
  row: Row;
  /** A row with a problem is wrong, whatever this says. */
  outcome: Outcome;
  words: string;
  details?: string[];
  changes?: string[];
  /** What else a yes depends on, besides these words: the id of the record that changes, say. */
  basis?: unknown;
}

export interface Saving {
  importId: number;
  onSaved(rows: number): void;
}
