import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import type { OrPlaceholder } from '@/db/prepared-read';
import { getCompany } from '@/lib/company/company';
import type { Shift } from '@/lib/shifts/shift';
import { addDays, startOfWeek } from '@/lib/time/days';

/** By the doctor's id: the length of their published shifts that start in this shift's week. */
export async function sumWeekMinutes(db: Db, shift: Shift): Promise<Map<number | null, number>> {
  const first = startOfWeek(shift.starts_on, (await getCompany(db)).week_starts_on);

  const rows = await db
    .selectFrom('shifts')
    .select([
      'doctor_id',
      sql<number>`(extract(epoch from sum(ends_at - starts_at)) / 60)::int`.as('minutes'),
    ])
    .where('starts_on', '>=', first)
    .where('starts_on', '<=', addDays(first, 6))
    .where('status', 'not in', ['new', 'open', 'cancelled'])
    .groupBy('doctor_id')
    .execute();

  return new Map(rows.map((row) => [row.doctor_id, row.minutes]));
}

/** A shift counts once it is over, unless its doctor never came. */
export function wasWorked(now: OrPlaceholder<Date>): RawBuilder<boolean> {
  return sql`ends_at <= ${now} and status not in ('new', 'open', 'cancelled', 'no_show')`;
}

/** By the doctor's id. */
export async function countTimesWorked(
  db: Db,
  hospitalId: number | null,
  now: Date,
): Promise<Map<number | null, number>> {
  const rows = await db
    .selectFrom('shifts')
    .select((eb) => ['doctor_id', eb.fn.countAll<number>().as('count')])
    .where('hospital_id', '=', hospitalId ?? 0)
    .where(wasWorked(now))
    .groupBy('doctor_id')
    .execute();

  return new Map(rows.map((row) => [row.doctor_id, row.count]));
}
