import { anyOf, upsertMany } from '@/db/bulk';
import { linkByName } from './link-by-name';
import { type Listener, listChangedIds, listVanishedIds } from './listener';
import { deactivate } from './references';

export const regionListener = namedRecordListener('wiw_locations', 'regions');

export const positionListener = namedRecordListener('wiw_positions', 'positions');

function namedRecordListener(
  table: 'wiw_locations' | 'wiw_positions',
  coreTable: 'regions' | 'positions',
): Listener<typeof table> {
  return {
    table,
    fields: ['name', 'is_deleted'],

    async apply(tx, changes) {
      const rows = await tx
        .selectFrom(table)
        .select(['id', 'name', 'is_deleted'])
        .where('id', '=', anyOf(listChangedIds(changes)))
        .orderBy('id')
        .execute();

      const records = describeNamed(rows);

      await linkByName(
        tx,
        coreTable,
        records.filter((record) => record.is_active),
      );
      await upsertMany(tx, coreTable, records, { key: 'wiw_id' });
      await deactivate(tx, coreTable, listVanishedIds(changes, rows));
    },
  };
}

export function describeNamed(
  rows: { id: number; name: string; is_deleted: boolean }[],
): { wiw_id: number; name: string; is_active: boolean }[] {
  return rows.map((row) => ({ wiw_id: row.id, name: row.name.trim(), is_active: !row.is_deleted }));
}
