import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { lockClocks } from '@/lib/time-clock/entries/locks';
import type { Change } from './changes';

/** Locks the clocks of the doctors whose times or punches have changed: those who had them, and those who have them. */
export async function lockChangedClocks(tx: Tx, changes: Change[]): Promise<void> {
  const idsIn = (table: string): number[] =>
    changes.filter((change) => change.table_name === table).map((change) => change.record_id);

  const [timeIds, punchIds] = [idsIn('wiw_times'), idsIn('wiw_punches')];
  if (timeIds.length + punchIds.length === 0) return;

  const { rows } = await sql<{ id: number }>`
    with changed (id) as (
      select unnest(${timeIds}::bigint[]) union select time_id from wiw_punches where id = ${anyOf(punchIds)}
    )
    select doctor_id as id from time_entries join changed on changed.id = wiw_id
    union
    select people.id from wiw_times join changed using (id) join people on people.wiw_id = user_id
  `.execute(tx);

  await lockClocks(
    tx,
    rows.map(({ id }) => id),
  );
}
