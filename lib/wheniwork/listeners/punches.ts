import { sql } from 'kysely';
import { anyOf, insertMany } from '@/db/bulk';
import { pointOf } from '@/lib/hospitals/place';
import { judgePosition, loadFences } from '@/lib/time-clock/verdict';
import { LEEWAY } from './entry-twins';
import { type Listener, listChangedIds } from './listener';

const IN = 1;
const OUT = 2;
const LEEWAY_SQL = sql`make_interval(secs => ${LEEWAY / 1000})`;

const PUNCHED_AT = sql<Date>`coalesce(wiw_punches.created_at, case when type = ${OUT} then ends_at end, starts_at)`;

/** A condition on a punch and its entry: Locum has it already, or made it by sending one of its own at that time. */
const IS_KNOWN = sql<boolean>`(
  (select id from punches where punches.wiw_id = wiw_punches.id) is not null
  or exists (
    select from outbox join punches on punches.id = (payload ->> 'punchId')::bigint
    where record = 'time entry ' || time_entries.id and payload ? 'punchId' and sent_at is not null
      and (direction = 'in') = (wiw_punches.type = ${IN})
      and coalesce(wiw_punches.created_at, sent_at)
        between outbox.created_at - ${LEEWAY_SQL} and sent_at + ${LEEWAY_SQL}
  )
)`;

/** Brings in the punches made in When I Work's own app. A punch is a fact, so none is ever changed or removed. */
export const punchListener: Listener<'wiw_punches'> = {
  table: 'wiw_punches',
  fields: [],

  async apply(tx, changes) {
    const rows = await tx
      .selectFrom('wiw_punches')
      // The limit keeps the planner from reading every entry for each batch.
      .innerJoinLateral(
        (eb) =>
          eb
            .selectFrom('time_entries')
            .selectAll()
            .whereRef('wiw_id', '=', 'wiw_punches.time_id')
            .limit(1)
            .as('time_entries'),
        (join) => join.onTrue(),
      )
      .select(['wiw_punches.id', 'type', 'latitude', 'longitude', 'accuracy', 'wiw_punches.notes'])
      .select(['time_entries.id as entry_id', 'shift_id', PUNCHED_AT.as('punched_at')])
      .where('wiw_punches.id', '=', anyOf(listChangedIds(changes)))
      .where('type', 'in', [IN, OUT])
      .where((eb) => eb.not(IS_KNOWN))
      .orderBy('wiw_punches.id')
      .execute();

    const fences = await loadFences(
      tx,
      rows.flatMap((row) => row.shift_id ?? []),
    );

    const punches = rows.map((row) => {
      const point = pointOf(row.latitude, row.longitude);

      return {
        wiw_id: row.id,
        entry_id: row.entry_id,
        direction: row.type === IN ? ('in' as const) : ('out' as const),
        punched_at: row.punched_at,
        received_at: row.punched_at,
        note: row.notes,
        ...judgePosition(point && { ...point, accuracy: row.accuracy ?? 0 }, fences.get(row.shift_id)),
      };
    });

    await insertMany(tx, 'punches', punches);
  },
};
