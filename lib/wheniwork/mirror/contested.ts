import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { isSameWork, shifts, type WiwShift } from './entities/shifts';
import type { Reading } from './reading';

/**
 * Leaves out the shifts that a take in flight may have produced. That take will record them, under its doctor's name.
 * `ownTakeId` is the take on whose behalf the reading was made, if any.
 */
export async function withoutContested(tx: Tx, reading: Reading, ownTakeId = 0): Promise<Reading> {
  if (!isOfShifts(reading)) return reading;

  const inFlight = await tx
    .selectFrom('takes')
    .innerJoin('shifts', 'shifts.id', 'takes.shift_id')
    .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
    .selectAll('wiw_shifts')
    .select('takes.id as take_id')
    .where('takes.state', '=', 'sent')
    .execute();

  const own = inFlight.find((shift) => shift.take_id === ownTakeId);
  const others = inFlight.filter((shift) => shift !== own);
  if (others.length === 0) return reading;

  const twins = reading.rows.filter(
    (row) => others.some((shift) => isSameWork(shift, row)) && !(own && isSameWork(own, row)),
  );
  const contested = new Set([...others, ...(await notYetMirrored(tx, twins))].map((shift) => shift.id));

  return {
    ...reading,
    rows: reading.rows.filter((row) => !contested.has(row.id)),
    gone: reading.gone.filter((id) => !contested.has(id)),
  };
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
