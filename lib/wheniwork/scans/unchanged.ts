import { hash } from 'node:crypto';
import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import type { Answer } from '../api/client';
import { shifts } from '../mirror/entities/shifts';
import { lockMirror } from '../mirror/ingest';
import type { Reading } from '../mirror/reading';
import { readAnswer } from '../mirror/reading';
import type { Scan } from './scan';

/** Raise it with any change to how a shift's fields are read, so that every shift is read again. */
const READER = 1;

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
  const stamped = await scan.write((tx) => stamp(tx, digests, answer.asOf));

  const body = { ...answer.body, shifts: listed.filter((record) => !stamped.has(record?.id)) };

  return { reading: { ...readAnswer(shifts, { ...answer, body }), digests }, unchanged: stamped.size };
}

async function stamp(tx: Tx, digests: Map<number, number>, asOf: Date): Promise<Set<number>> {
  await lockMirror(tx);

  const ids = `{${[...digests.keys()]}}`;

  // Naming the ids twice keeps the planner from reading the whole table for each window.
  const { rows } = await sql<{ ids: number[] | null }>`
    with stamped as (
      update wiw_shifts set synced_at = ${asOf}
      from unnest(${ids}::bigint[], ${`{${[...digests.values()]}}`}::bigint[]) given (id, digest)
      where wiw_shifts.id = any(${ids}::bigint[]) and wiw_shifts.id = given.id
        and wiw_shifts.digest = given.digest and synced_at <= ${asOf}
      returning wiw_shifts.id
    )
    select array_agg(id) as ids from stamped
  `.execute(tx);

  return new Set(rows[0]?.ids);
}

/** 52 bits, which a number holds exactly. */
function digestOf(record: unknown): number {
  return Number.parseInt(hash('sha1', `${READER}${JSON.stringify(record)}`).slice(0, 13), 16);
}
