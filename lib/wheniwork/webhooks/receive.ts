import { createHmac, timingSafeEqual } from 'node:crypto';
import { sql } from 'kysely';
import { z } from 'zod';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { requestJob } from '@/lib/jobs/request';
import { id } from '../api/fields';
import type { MirrorTable } from '../mirror/entity';

export const LARGEST_DELIVERY = 1_000_000;

/** By the first part of an event's type: the table, and the key of `data` that holds the record's id. */
const SUBJECTS = new Map<string, [MirrorTable, string]>([
  ['shifts', ['wiw_shifts', 'shiftId']],
  ['users', ['wiw_users', 'userId']],
  ['times', ['wiw_times', 'timeId']],
]);

const event = z.object({ type: z.string(), data: z.record(z.string(), z.unknown()) });

/** Deliveries have been seen only in the first form, but the vendor does not promise it. */
const delivery = z.union([
  z.object({ events: z.array(z.unknown()) }).transform(({ events }) => events),
  z.array(z.unknown()),
  z.looseObject({ type: z.string() }).transform((single) => [single]),
]);

export interface Hint {
  table_name: MirrorTable;
  record_id: number;
}

export function isSignedWith(secret: string, body: Uint8Array, signature: string | null): boolean {
  const expected = createHmac('sha256', secret).update(body).digest();
  const given = Buffer.from(signature ?? '', 'base64');

  return given.length === expected.length && timingSafeEqual(given, expected);
}

/**
 * The records that a delivery names, or undefined if it is no delivery. Nothing else in an event is trusted, so
 * duplicate and out-of-order events do no harm. Events of other kinds are ignored.
 */
export function readHints(body: Uint8Array): Hint[] | undefined {
  return delivery.safeParse(parseJson(body)).data?.flatMap((candidate) => {
    const { type = '', data = {} } = event.safeParse(candidate).data ?? {};
    const [table_name, key = ''] = SUBJECTS.get(type.split('::')[0] ?? '') ?? [];
    const record_id = id.safeParse(data[key]).data;

    return table_name && record_id ? { table_name, record_id } : [];
  });
}

export async function noteHints(db: Db, hints: Hint[]): Promise<void> {
  if (hints.length === 0) return;

  await transact(db, HOUSEKEEPING, async (tx) => {
    await sql`
      insert into wiw_hints (table_name, record_id, hinted_at)
      select table_name, record_id, clock_timestamp()
      from (select distinct table_name, record_id from json_populate_recordset(null::wiw_hints, ${JSON.stringify(hints)})) given
      order by table_name, record_id
      on conflict (table_name, record_id) do update set hinted_at = excluded.hinted_at
    `.execute(tx);

    await requestJob(tx, 'follow-hints');
  });
}

function parseJson(body: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    return undefined;
  }
}

/** @deprecated Use `readHints`. */
export const hintsIn = readHints;
