import { findTables } from '@/lib/imports/columns/find-tables';
import { readRows } from '@/lib/imports/columns/read-rows';
import { listLayouts } from '@/lib/imports/kinds';
import { type KindName, type Mapping, problemWords } from '@/lib/imports/preview';
import { mustSucceed } from '@/lib/refusal';
import { readSheets } from '../spreadsheets/reading';

const LAYOUTS = listLayouts({ mode: 'standalone', now: new Date(), today: '2027-03-01' });

/** A file as far as it is read with no database. */
export async function readAs(kind: KindName, file: string | Buffer, mapping: Mapping = {}) {
  const { tables, notes } = mustSucceed(findTables(await readSheets(file), kind, LAYOUTS, mapping));
  const rows = await readRows(tables);

  return {
    rows,
    notes,
    names: tables[0]!.columns.map(({ name }) => name),
    numbers: rows.map(({ source }) => source.number),
    problems: rows.map(({ problems }) => problems.map(problemWords)),
  };
}
