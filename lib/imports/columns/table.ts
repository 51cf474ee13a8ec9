import type { SheetRow } from '@/lib/spreadsheets/sheet';
import type { ColumnUse } from '../preview';
import type { FieldSpec } from './field-spec';

/** The part of a sheet that is imported: a row of headings, and the rows below it. */
export interface Table {
  /** Set if several sheets are read. */
  sheet?: string;
  /** Set for any sheet of a workbook. */
  sheetName?: string;
  headingRow: number;
  columns: Column[];
  byField: Map<string, Column>;
  rows: SheetRow[];
}

export interface Column extends ColumnUse {
  index: number;
  /** Empty if it has none. */
  heading: string;
  spec?: FieldSpec;
}
