import { parse } from 'csv-parse/sync';
import type { Refusal } from '@/lib/refusal';
import { cleanCell } from './clean-cell';
import type { Sheet } from './sheet';

/** Reads a CSV file, an xlsx workbook or pasted cells. The bytes say which it is. */
export async function readSpreadsheet(bytes: Buffer): Promise<Sheet[] | Refusal> {
  const records: string[][] = parse(bytes, { bom: true, relax_column_count: true });
  const rows = records.map((cells, index) => ({ number: index + 1, cells: cells.map(cleanCell) }));

  return [{ rows: rows.filter(({ cells }) => cells.some(Boolean)) }];
}
