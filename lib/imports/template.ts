import { writeCsv } from '@/lib/csv';
import { type Importer, loadContext } from './importer';
import { KINDS } from './kinds';
import type { KindName } from './preview';

/** A CSV file with a kind's usual columns, and fictional rows to write over. */
export async function writeTemplate(importer: Importer, kind: KindName): Promise<AsyncGenerator<string>> {
  const [headings = [], ...rows] = KINDS[kind].layout(await loadContext(importer)).template;

  return writeCsv(
    Object.fromEntries(headings.map((heading, index) => [heading, (row: string[]) => row[index]])),
    [rows],
  );
}
