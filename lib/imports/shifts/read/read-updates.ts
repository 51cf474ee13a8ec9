import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { inBatches, paced } from '@/lib/pace';
import { groupBy } from '@/lib/records';
import { listDeskShifts } from '@/lib/shifts/desk/list';
import { readWhole } from '@/lib/spreadsheets/cells/numbers';
import type { ShiftRow } from '../fields';
import type { Update } from '../planned-shift';
import type { Lookups } from './lookups';
import { type ImportedEdits, readUpdate } from './read-update';

const BATCH = 250;

const readId = readWhole(1, Number.MAX_SAFE_INTEGER);

/** For the rows that have an id. Those whose shift cannot be told are wrong, and are not in the result. */
export async function readUpdates(db: Db, lookups: Lookups, rows: ShiftRow[]): Promise<Update[]> {
  const updates = new Map<number, Update>();

  for (const batch of inBatches(rows, BATCH)) {
    const ids = new Map(batch.map((row) => [row, row.read('id', readId)]));
    const wanted = [...ids.values()].flatMap((id) => id ?? []);

    const stored = await listDeskShifts(db, sql`shifts.id = ${anyOf(wanted)}`, BATCH);
    const byId = new Map(stored.map((shift) => [shift.id, shift]));
    const imported = groupBy(await listImportedEdits(db, wanted), ({ shift_id }) => shift_id);

    for await (const [row, id] of paced(ids)) {
      if (!id) continue;

      const [before, earlier] = [byId.get(id), updates.get(id)];

      if (earlier)
        row.rejectText('id', `is also the id in ${earlier.row.words}. Empty this cell to make a new shift.`);
      else if (!before)
        row.rejectText('id', 'is not the id of a shift here. Empty this cell to make a new one.');
      else updates.set(id, await readUpdate(row, lookups, before, imported.get(id) ?? []));
    }
  }

  return [...updates.values()];
}

function listImportedEdits(db: Db, shiftIds: number[]): Promise<ImportedEdits[]> {
  return db
    .selectFrom('imported_shifts')
    .select(['shift_id', 'import_id', 'edits'])
    .where('shift_id', '=', anyOf(shiftIds))
    .execute();
}
