import { sql } from 'kysely';
import { anyOf, insertMany } from '@/db/bulk';
import { pointOf } from '@/lib/hospitals/place';
import { fencesOf, whereaboutsOf } from '@/lib/time-clock/verdict';
import { idsOf, type Listener } from './listener';

const IN = 1;
const OUT = 2;

/** Brings in the punches made in When I Work's own app. A punch is a fact, so none is ever changed or removed. */
export const punchListener: Listener<'wiw_punches'> = {
  table: 'wiw_punches',
  fields: [],

  async apply(tx, changes) {
    // Where Locum has the punch already, this is its echo.
    const isKnown = sql<boolean>`exists (
      select from punches
      where entry_id = time_entries.id and (direction = 'in') = (wiw_punches.type = ${IN})
    )`;

    const rows = await tx
      .selectFrom('wiw_punches')
      .innerJoin('time_entries', 'time_entries.wiw_id', 'wiw_punches.time_id')
      .selectAll('wiw_punches')
      .select(['time_entries.id as entry_id', 'shift_id', 'starts_at', 'ends_at'])
      .where('wiw_punches.id', '=', anyOf(idsOf(changes)))
      .where('type', 'in', [IN, OUT])
      .where((eb) => eb.not(isKnown))
      .orderBy('wiw_punches.id')
      .execute();

    const fences = await fencesOf(
      tx,
      rows.flatMap((row) => row.shift_id ?? []),
    );

    const punches = rows.map((row) => {
      const point = pointOf(row.latitude, row.longitude);
      const punched_at = row.created_at ?? (row.type === IN ? row.starts_at : (row.ends_at ?? row.starts_at));

      return {
        wiw_id: row.id,
        entry_id: row.entry_id,
        direction: row.type === IN ? ('in' as const) : ('out' as const),
        punched_at,
        received_at: punched_at,
        note: row.notes,
        ...whereaboutsOf(point && { ...point, accuracy: row.accuracy ?? 0 }, fences.get(row.shift_id)),
      };
    });

    await insertMany(tx, 'punches', punches);
  },
};
