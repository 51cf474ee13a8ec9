import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import type { Answer } from '../api/client';
import { shifts } from '../mirror/entities/shifts';
import { lockMirror } from '../mirror/ingest';
import type { Reading } from '../mirror/reading';
import { readAnswer } from '../mirror/reading';
import { digestOf } from './digest';
import type { Scan } from './scan';

/**
 * Nearly every shift of a full scan is unchanged. Those are recognized by a digest of their JSON, stamped as seen,
 * and never parsed or compared. Returns the rest, and how many were skipped.
 */
export async function siftUnchanged(
  scan: Scan,
  answer: Answer,
): Promise<{ reading: Reading<'wiw_shifts'>; unchanged: number }> {
  const listed = answer.body.shifts;
  const records = Array.isArray(listed) ? listed.filter((record) => Number.isSafeInteger(record?.id)) : [];
  if (!Array.isArray(listed) || records.length === 0)
    return { reading: readAnswer(shifts, answer), unchanged: 0 };

  const digests = new Map<number, number>(records.map((record) => [record.id, digestOf(record)]));
  const changed = await scan.write((tx) => stampUnchanged(tx, digests, answer.asOf));

  const rest = listed.filter((record) => changed.has(record?.id) || !digests.has(record?.id));
  const reading = readAnswer(shifts, { ...answer, body: { ...answer.body, shifts: rest } });

  return { reading: { ...reading, digests }, unchanged: digests.size - changed.size };
}

/** Returns the ids of the others. */
async function stampUnchanged(tx: Tx, digests: Map<number, number>, asOf: Date): Promise<Set<number>> {
  await lockMirror(tx);

  // A digest covers its shift's id, so the two lists need no join.
  const hasId = sql<boolean>`id = any(${`{${[...digests.keys()]}}`}::bigint[])`;
  const hasDigest = sql<boolean>`digest = any(${`{${[...digests.values()]}}`}::bigint[])`;

  const { numUpdatedRows } = await tx
    .updateTable('wiw_shifts')
    .set({ synced_at: asOf })
    .where(hasId)
    .where(hasDigest)
    .where('synced_at', '<=', asOf)
    .executeTakeFirst();
  if (Number(numUpdatedRows) === digests.size) return new Set();

  const stamped = await tx
    .selectFrom('wiw_shifts')
    .select('id')
    .where(hasId)
    .where(hasDigest)
    .where('synced_at', '=', asOf)
    .execute();

  const changed = new Set(digests.keys());
  for (const { id } of stamped) changed.delete(id);

  return changed;
}
