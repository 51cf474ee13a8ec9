import { sql } from 'kysely';
import { anyOf, insertMany } from '@/db/bulk';
import { pointOf } from '@/lib/hospitals/place';
import { judgePosition, loadFences } from '@/lib/time-clock/verdict';
import { LEEWAY } from './entry-twins';
import { idsOf, type Listener } from './listener';

const IN = 1;
const OUT = 2;
const LEEWAY_SQL = sql`make_interval(secs => ${LEEWAY / 1000})`;

/** A condition on a punch and its entry: Locum has it already, or made it by sending one of its own at that time. */
const IS_KNOWN = sql<boolean>`(
  exists (select from punches where punches.wiw_id = wiw_punches.id)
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
      .innerJoin('time_entries', 'time_entries.wiw_id', 'wiw_punches.time_id')
      .selectAll('wiw_punches')
      .select(['time_entries.id as entry_id', 'shift_id', 'starts_at', 'ends_at'])
      .where('wiw_punches.id', '=', anyOf(idsOf(changes)))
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
      const punched_at = row.created_at ?? (row.type === IN ? row.starts_at : (row.ends_at ?? row.starts_at));

      return {
        wiw_id: row.id,
        entry_id: row.entry_id,
        direction: row.type === IN ? ('in' as const) : ('out' as const),
        punched_at,
        received_at: punched_at,
        note: row.notes,
        ...judgePosition(point && { ...point, accuracy: row.accuracy ?? 0 }, fences.get(row.shift_id)),
      };
    });

    await insertMany(tx, 'punches', punches);
  },
};
