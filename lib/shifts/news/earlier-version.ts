import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { loadDetailer, type ShiftDetails } from '../details';
import type { Shift } from '../shift';

type Ids = Pick<Shift, 'hospital_id' | 'region_id' | 'position_id' | 'break_minutes'>;
type Replaced = Partial<Ids & { starts_at: string; ends_at: string }>;

/** The shift as it was before it last changed under its doctor, from the audit trail. */
export async function findEarlierVersion(db: Db, shift: Shift): Promise<ShiftDetails | undefined> {
  if (!shift.changed_at) return undefined;

  const change = await db
    .selectFrom('audits')
    .select(sql<Replaced>`old_values`.as('was'))
    .where('table_name', '=', 'shifts')
    .where('record_id', '=', shift.id)
    .where('event', '=', 'updated')
    .where(sql<boolean>`new_values ->> 'changed_at' is not null`)
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  if (!change) return undefined;

  const { hospital_id, region_id, position_id, break_minutes, starts_at, ends_at } = {
    ...shift,
    ...change.was,
  };
  const times = { starts_at: new Date(starts_at), ends_at: new Date(ends_at) };
  const earlier = { ...shift, ...times, hospital_id, region_id, position_id, break_minutes };

  return (await loadDetailer(db, [earlier]))(earlier);
}
