import type { RawBuilder } from 'kysely';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { ORIGIN } from '@/lib/audit/rows';
import { getCompany } from '@/lib/company/company';
import type { Day } from '@/lib/time/days';
import { before, DAY } from '@/lib/time/spans';
import { lastDays } from '@/lib/time/zones';

export const ADOPTION_DAYS = 28;
export const LATELY_DAYS = 14;

export type Use = 'take' | 'punch';

export interface Adoption {
  /** Oldest first. Each count is of those made in Locum, and those made in When I Work. */
  days: ({ day: Day } & Record<Use, [locum: number, wiw: number]>)[];
  /** The active doctors who lately took a shift or punched in When I Work, the busiest first. */
  holdouts: { id: number; name: string; takes: number; punches: number }[];
}

export async function readAdoption(db: Db, now: Date): Promise<Adoption> {
  const { days, starts } = lastDays(ADOPTION_DAYS, now, (await getCompany(db)).time_zone);

  const countsQuery = sql<{ place: number; use: Use; in_locum: boolean; count: number }>`
    select width_bucket(at, ${starts}::timestamptz[]) as place, use, in_locum, count(*)
    from (${selectUsesSince(starts[0] ?? now)}) uses group by 1, 2, 3
  `;

  const holdoutsQuery = sql<Adoption['holdouts'][number]>`
    select people.id, name, count(*) filter (where use = 'take') as takes, count(*) filter (where use = 'punch') as punches
    from (${selectUsesSince(before(now, LATELY_DAYS * DAY))}) uses join people on people.id = doctor_id
    where is_active and not in_locum
    group by people.id order by count(*) desc, name, people.id
  `;

  const [{ rows: counts }, { rows: holdouts }] = await Promise.all([
    countsQuery.execute(db),
    holdoutsQuery.execute(db),
  ]);

  const pair = (place: number, use: Use): [number, number] => {
    const count = (isLocum: boolean): number =>
      counts.find((row) => row.place === place && row.use === use && row.in_locum === isLocum)?.count ?? 0;

    return [count(true), count(false)];
  };

  return {
    days: days.map((day, index) => ({ day, take: pair(index + 1, 'take'), punch: pair(index + 1, 'punch') })),
    holdouts,
  };
}

/** When I Work does not say who assigned an open shift, so its office's assignments count as takes there. */
function selectUsesSince(since: Date): RawBuilder<unknown> {
  return sql`
    select 'take' as use, true as in_locum, doctor_id, created_at as at from takes where state = 'taken' and created_at >= ${since}
    union all
    select 'take', false, person_id, created_at from audits
    where id = any(array(select audit_id from audit_fields where field = 'doctor_id' and created_at >= ${since}))
      and table_name = 'shifts' and ${ORIGIN} = 'wiw' and old_values -> 'doctor_id' = 'null'
    union all
    select 'punch', key is not null, (select doctor_id from time_entries where id = entry_id), punched_at from punches
    where punched_at >= ${since} and direction in ('in', 'out')
  `;
}
