import { isRefusal, type Refusal } from '@/lib/refusal';
import { type CellReader, quote } from '@/lib/spreadsheets/cells/misread';
import { columnLetters, type SheetRow } from '@/lib/spreadsheets/sheet';
import { getLongest } from './columns/field-spec';
import type { Table } from './columns/table';
import { type Problem, rowWords } from './preview';

/** One row of a file, read by field. It collects what is wrong with it, so that all of that is reported at once. */
export class Row<Field extends string = string> {
  readonly problems: Problem[] = [];
  readonly warnings: string[] = [];
  /** A value that came from outside its cells, such as its sheet's name. The file of wrong rows must not lose it. */
  implied?: { field: string; heading: string; text: string };

  constructor(
    readonly table: Table,
    readonly source: SheetRow,
  ) {}

  get isWrong(): boolean {
    return this.problems.length > 0;
  }

  /** For a sentence about another row: "row 4" */
  get words(): string {
    const words = rowWords({ sheet: this.table.sheet, number: this.source.number });

    return words.charAt(0).toLowerCase() + words.slice(1);
  }

  /** Whether its sheet has a column for the field. */
  has(field: Field): boolean {
    return this.table.byField.has(field);
  }

  heading(field: Field): string {
    return this.table.byField.get(field)?.heading ?? '';
  }

  /** Empty if the cell is, or if there is no such column. One that is too long has made the row wrong, and is cut. */
  text(field: Field): string {
    const column = this.table.byField.get(field);
    const cell = (column && this.source.cells[column.index]) ?? '';
    const longest = getLongest(column?.spec);
    const text = cell.length > longest ? cell.slice(0, longest).toWellFormed() : cell;

    return column?.spec?.keepsLineBreaks ? text : text.replace(/\s+/g, ' ');
  }

  /** Undefined for an empty cell, and for one that cannot be read, which makes the row wrong. */
  read<T>(field: Field, reader: CellReader<T>): T | undefined {
    const text = this.text(field);
    if (!text) return undefined;

    const value = reader(text);

    return isRefusal(value) ? this.reject(field, value.message) : value;
  }

  /** The same, for a cell that must not be empty. */
  require<T>(field: Field, reader: CellReader<T>): T | undefined {
    return this.text(field) ? this.read(field, reader) : this.reject(field, 'It is empty.');
  }

  /** Makes the row wrong. A cell keeps its first problem, since later ones follow from that. */
  reject(field: Field | undefined, sentence: string): undefined {
    const found = field && this.table.byField.get(field);
    const column = found ? { letters: columnLetters(found.index), name: found.name } : undefined;

    const isKnown = column && this.problems.some((problem) => problem.column?.letters === column.letters);
    if (!isKnown) this.problems.push({ column, sentence });

    return undefined;
  }

  /** The same, in a sentence that starts with the cell's text. */
  rejectText(field: Field, predicate: string): undefined {
    return this.reject(field, `${quote(this.text(field))} ${predicate}`);
  }

  warn(sentence: string): void {
    if (!this.warnings.includes(sentence)) this.warnings.push(sentence);
  }
}

/** For a row that was planned, and that its use case then turned down. */
export function refuseOverRow(row: Row, { message }: Refusal): Refusal<'row_refused'> {
  return { refused: 'row_refused', message: `Nothing was saved, because of ${row.words}: ${message}` };
}
