import { sql } from 'kysely';
import { anyOf, upsertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { groupBy } from '@/lib/records';
import { isScratch } from '../scratch';
import type { MirrorTable } from './entity';
import type { Reading } from './reading';
import { readRecords } from './reading';

/** Writes a reading to the mirror, except where the mirror already knows something newer. */
export async function store(tx: Tx, reading: Reading): Promise<void> {
  const { entity, asOf, rows, unreadable, gone, mentions, digests, apart } = reading;

  for (const mention of mentions) await storeMention(tx, mention);

  const present = await withoutTombstoned(
    tx,
    entity.table,
    rows.filter((row) => !isScratch(row)),
    asOf,
  );
  const stamped = present.map((row) => ({
    ...row,
    ...apart?.get(row.id),
    synced_at: asOf,
    ...(digests && { digest: digests.get(row.id) ?? null }),
  }));
  const isNewer = sql<boolean>`stored.synced_at is null or stored.synced_at <= excluded.synced_at`;

  // The rows of one statement must have the same columns.
  for (const alike of groupBy(stamped, (row) => apart?.has(row.id)).values())
    await upsertMany(tx, entity.table, alike, { key: 'id', when: isNewer });

  await stampAsSeen(tx, entity.table, unreadable, asOf);
  await deleteWithTombstone(tx, entity.table, gone, asOf);

  await storeParts(tx, reading);
}

/** A side-load stands in for a record only until the record's own list has been read. */
async function storeMention(tx: Tx, { entity, records }: Reading['mentions'][number]): Promise<void> {
  if (records.length === 0) return;

  const readId = (record: unknown): number => Number(Object(record).id);
  const listed = await tx
    .selectFrom(entity.table)
    .select('id')
    .where('id', '=', anyOf(records.map(readId).filter(Number.isSafeInteger)))
    .where('synced_at', 'is not', null)
    .execute();
  const known = new Set(listed.map(({ id }) => id));

  const { rows } = readRecords(
    entity,
    records.filter((record) => !known.has(readId(record))),
  );

  await upsertMany(tx, entity.table, await withoutTombstoned(tx, entity.table, rows, new Date(0)), {
    key: 'id',
    when: sql`stored.synced_at is null`,
  });
}

async function storeParts(tx: Tx, { entity, asOf, rows, gone, parts }: Reading): Promise<void> {
  if (!entity.parts) return;
  if (parts) await store(tx, { ...parts, mentions: [] });

  // An answer with no parts at all may just have left them out, so it says nothing of which ones remain.
  const parents = [...gone, ...(parts ? rows.map((row) => row.id) : [])];

  const leftOver = await tx
    .selectFrom(entity.parts.entity.table)
    .select('id')
    .where(sql.ref(entity.parts.parentColumn), '=', anyOf(parents))
    .where('synced_at', '<', asOf)
    .execute();

  await deleteWithTombstone(
    tx,
    entity.parts.entity.table,
    leftOver.map((part) => part.id),
    asOf,
  );
}

async function withoutTombstoned<T extends { id: number }>(
  tx: Tx,
  table: MirrorTable,
  rows: T[],
  since: Date,
): Promise<T[]> {
  if (rows.length === 0) return rows;

  const tombstones = await tx
    .selectFrom('wiw_tombstones')
    .select('record_id')
    .where('table_name', '=', table)
    .where('record_id', '=', anyOf(rows.map((row) => row.id)))
    .where('gone_at', '>', since)
    .execute();

  const tombstoned = new Set(tombstones.map((tombstone) => tombstone.record_id));
  return rows.filter((row) => !tombstoned.has(row.id));
}

/** A record that cannot be read still exists, so it keeps its last good values and is no candidate for deletion. */
async function stampAsSeen(
  tx: Tx,
  table: MirrorTable,
  records: Reading['unreadable'],
  asOf: Date,
): Promise<void> {
  if (records.length === 0) return;

  await tx
    .updateTable(table)
    .set({ synced_at: asOf })
    .where('id', '=', anyOf(records.flatMap((record) => record.id ?? [])))
    .where('synced_at', '<', asOf)
    .execute();
}

async function deleteWithTombstone(tx: Tx, table: MirrorTable, ids: number[], asOf: Date): Promise<void> {
  if (ids.length === 0) return;

  await tx
    .deleteFrom(table)
    .where('id', '=', anyOf(ids))
    .where((eb) => eb('synced_at', 'is', null).or('synced_at', '<=', asOf))
    .execute();

  await sql`
    insert into wiw_tombstones (table_name, record_id, gone_at)
    select ${table}, id, ${asOf} from unnest(${ids}::bigint[]) id
    on conflict (table_name, record_id) do update set gone_at = greatest(wiw_tombstones.gone_at, excluded.gone_at)
  `.execute(tx);
}
