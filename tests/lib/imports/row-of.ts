import type { Column } from '@/lib/imports/columns/table';
import { Row } from '@/lib/imports/row';

/** A row with these cells, each in a column that is named for its field. */
export function rowOf(cells: Record<string, string>): Row {
  const columns = Object.keys(cells).map(
    (field, index): Column => ({ index, field, name: field, heading: field, use: 'read', example: '' }),
  );
  const byField = new Map(columns.map((column) => [column.name, column]));

  return new Row({ headingRow: 1, columns, byField, rows: [] }, { number: 2, cells: Object.values(cells) });
}
