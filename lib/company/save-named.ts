import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { listNamed } from './choices';
import type { Mode } from './mode';
import { ownsDirectory } from './mode';
import type { DirectoryRefusal } from './refusals';
import { decline } from './refusals';

/** Adds or changes a region or a position. */
export async function saveNamed(
  tx: Tx,
  mode: Mode,
  table: 'regions' | 'positions',
  { id, ...facts }: { id: number | null; name: string; is_active: boolean },
): Promise<DirectoryRefusal | undefined> {
  if (!ownsDirectory(mode)) return decline('owned_by_wiw');
  await lock(tx, table);

  const sameName = await listNamed(tx, table, (eb) =>
    eb.and([
      eb(eb.fn('lower', ['name']), '=', eb.fn('lower', [eb.val(facts.name)])),
      eb('is_active', '=', true),
      eb('id', '<>', id ?? 0),
    ]),
  );
  if (facts.is_active && sameName.length > 0) return decline('name_taken');

  const write = id
    ? tx.updateTable(table).set(facts).where('id', '=', id).returning('id')
    : tx.insertInto(table).values(facts).returning('id');

  return (await write.executeTakeFirst()) ? undefined : decline('gone');
}
