import { isRefusal, type Refusal } from '@/lib/refusal';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { readSpreadsheet } from '@/lib/spreadsheets/read-spreadsheet';
import { listWords } from '@/lib/words';
import { findTables } from './columns/find-tables';
import { findObstacle, readRows } from './columns/read-rows';
import { type Importer, type ImportOrder, loadContext } from './importer';
import type { ImportContext } from './kind';
import { listLayouts } from './kinds';
import type { ColumnUse, ImportPreview } from './preview';
import type { Row } from './row';

export interface Reading {
  context: ImportContext;
  /** None if there is an obstacle. */
  rows: Row[];
  about: Pick<ImportPreview, 'kind' | 'likelier' | 'columns' | 'fields' | 'obstacle' | 'notes'>;
}

/** From a file's bytes to rows that can be read by field. */
export async function readOrder(importer: Importer, order: ImportOrder): Promise<Reading | Refusal> {
  const { kind, bytes, mapping = {} } = order;
  if (importer.manager && kind !== 'shifts')
    return { refused: 'office_only', message: `Only the office can import ${kind}.` };

  const sheets = await readSpreadsheet(bytes);
  if (isRefusal(sheets)) return sheets;

  const context = await loadContext(importer, order.hospitalId);
  const layouts = listLayouts(context);

  const found = findTables(sheets, kind, layouts, mapping);
  if (isRefusal(found)) return found;

  const { tables, notes, likelier } = found;
  const obstacle = tables.map((table) => findObstacle(layouts[kind], table)).find(Boolean);

  const byName = new Map<string, ColumnUse>();

  for (const { name, field, use, example } of tables.flatMap(({ columns }) => columns)) {
    if (!byName.get(name)?.example) byName.set(name, { name, field, use, example });
  }

  const columns = [...byName.values()];
  const fields = Object.entries(layouts[kind].fields).flatMap(([name, spec]) =>
    spec ? { name, label: spec.label } : [],
  );

  return {
    context,
    rows: obstacle ? [] : await readRows(tables),
    about: { kind, likelier, columns, fields, obstacle, notes: [...notes, ...noteColumns(columns)] },
  };
}

function noteColumns(columns: ColumnUse[]): string[] {
  const note = (use: ColumnUse['use'], lead: string): string[] => {
    const names = columns.filter((column) => column.use === use).map(({ name }) => quote(name));

    return names.length > 0 ? [`${lead}: ${listWords(names)}.`] : [];
  };

  return [
    ...note('unknown', 'Not recognized, and left out'),
    ...note('wages', 'Wages are ignored and never stored'),
  ];
}
