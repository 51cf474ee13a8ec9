import { tentatively } from '@/db/savepoint';
import { transact } from '@/db/transact';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { chooseWrongRowHeadings } from './columns/wrong-row-headings';
import { describePlan } from './describe-plan';
import type { Importer, ImportOrder } from './importer';
import { KINDS } from './kinds';
import type { ImportPreview } from './preview';
import { readOrder } from './read-order';
import { writeWrongRows } from './wrong-rows';

export interface Previewed {
  preview: ImportPreview;
  /** A CSV file of them, to mend and import. Missing if there are none. */
  wrongRows?: string;
}

/** Says what a file would do, row by row. Nothing is saved, not even the file. */
export async function previewImport(importer: Importer, order: ImportOrder): Promise<Previewed | Refusal> {
  const reading = await readOrder(importer, order);
  if (isRefusal(reading)) return reading;
  if (reading.about.obstacle) return { preview: await describePlan(reading) };

  const plan = await transact(importer.db, importer.origin, (tx) =>
    tentatively(
      tx,
      () => KINDS[order.kind].plan(tx, reading.context, reading.rows),
      () => false,
    ),
  );
  if (isRefusal(plan)) return plan;

  const tables = new Set(reading.rows.filter(({ isWrong }) => isWrong).map(({ table }) => table));
  const headings = chooseWrongRowHeadings(
    [...tables],
    KINDS[order.kind].layout(reading.context),
    order.mapping ?? {},
  );

  return {
    preview: await describePlan(reading, plan),
    wrongRows: await writeWrongRows(reading.rows, headings),
  };
}
