import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { IngestContext } from '../listeners/listener';
import { isSameWork, shifts, type WiwShift } from './entities/shifts';
import type { Reading } from './reading';

/**
 * Leaves out the shifts that a take or a push in flight may have produced. Whichever it was will record them itself,
 * under the right name and as the right core shift.
 */
export async function withoutContested(tx: Tx, reading: Reading, context: IngestContext): Promise<Reading> {
  // A take or a push that records its own rows has already told them from the others.
  if (!isOfShifts(reading) || context.isOwnPush || context.taken) return reading;

  const takes = await listTakesInFlight(tx);
  const own = takes.find((shift) => shift.take_id === context.takeId);
  const others = takes.filter((shift) => shift !== own);
  const pushes = await listPushesInFlight(tx);
  if (others.length + pushes.length === 0) return reading;

  const mayBeTheirs = (row: WiwShift): boolean =>
    others.some((shift) => isSameWork(shift, row)) ||
    pushes.some((push) => push.starts_at.getTime() === row.start_time.getTime());

  const twins = reading.rows.filter((row) => mayBeTheirs(row) && !(own && isSameWork(own, row)));
  const contested = new Set([
    ...[...others, ...(await notYetMirrored(tx, twins))].map((shift) => shift.id),
    ...pushes.map((push) => push.offer_id),
  ]);

  return {
    ...reading,
    rows: reading.rows.filter((row) => !contested.has(row.id)),
    gone: reading.gone.filter((id) => !contested.has(id) && !pushes.some((push) => push.wiw_id === id)),
  };
}

function listTakesInFlight(tx: Tx): Promise<(WiwShift & { take_id: number })[]> {
  return tx
    .selectFrom('takes')
    .innerJoin('shifts', 'shifts.id', 'takes.shift_id')
    .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
    .selectAll('wiw_shifts')
    .select('takes.id as take_id')
    .where('takes.state', '=', 'sent')
    .execute();
}

/**
 * Only creating a shift or changing its doctor can make a row with a new id. Assigning one of several places may also
 * turn the offer's own row into the doctor's.
 */
function listPushesInFlight(
  tx: Tx,
): Promise<{ wiw_id: number | null; offer_id: number | null; starts_at: Date }[]> {
  return tx
    .selectFrom('outbox')
    .innerJoin('shifts', (join) => join.on('shifts.id', '=', sql<number>`(payload ->> 'id')::bigint`))
    .leftJoin('shifts as offer', (join) =>
      join.on('offer.id', '=', sql<number>`(payload ->> 'placeOf')::bigint`),
    )
    .select([
      'shifts.wiw_id',
      'offer.wiw_id as offer_id',
      sql<Date>`(payload #>> '{now,starts_at}')::timestamptz`.as('starts_at'),
    ])
    .where('channel', '=', 'push')
    .where('kind', '=', 'shift')
    .where('state', '=', 'waiting')
    .where('sent_at', 'is not', null)
    .where(sql<boolean>`payload -> 'fields' @> '"doctor_id"'`)
    .execute();
}

export async function notYetMirrored(tx: Tx, rows: WiwShift[]): Promise<WiwShift[]> {
  const mirrored = await tx
    .selectFrom('wiw_shifts')
    .select('id')
    .where('id', '=', anyOf(rows.map((row) => row.id)))
    .execute();

  return rows.filter((row) => !mirrored.some(({ id }) => id === row.id));
}

function isOfShifts(reading: Reading): reading is Reading<'wiw_shifts'> {
  return reading.entity === shifts;
}
