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

  // Lists of ids, since for a join the planner reads whole tables.
  const punched = await tx
    .selectFrom('wiw_punches')
    .select('time_id')
    .where('id', '=', anyOf(punchIds))
    .execute();
  const changed = anyOf([...new Set([...timeIds, ...punched.map(({ time_id }) => time_id)])]);

  const doctors = await tx
    .selectFrom('time_entries')
    .select('doctor_id as id')
    .where('wiw_id', '=', changed)
    .union(
      tx
        .selectFrom('wiw_times')
        .innerJoin('people', 'people.wiw_id', 'wiw_times.user_id')
        .select('people.id')
        .where('wiw_times.id', '=', changed),
    )
    .execute();

  await lockClocks(
    tx,
    doctors.map(({ id }) => id),
  );
}
