import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Span } from '@/lib/time/spans';

export interface AbsentDoctor extends Span {
  doctor_id: number;
  name: string;
  region_ids: number[];
  /** That of its days. */
  zone: string;
  isPending: boolean;
}

/** The active doctors' time off that touches a span: what is approved, and then what is asked for. Soonest first. */
export function listAbsentDoctors(db: Db, span: Span): Promise<AbsentDoctor[]> {
  const columns = ['doctor_id', 'starts_at', 'ends_at', 'time_zone'] as const;

  const asked = db
    .selectFrom('requests')
    .select([...columns, sql.lit<boolean>(true).as('isPending')])
    .where('state', '=', sql.lit('pending'))
    .where('kind', '=', 'time_off')
    .$narrowType<Span>();

  const periods = db
    .selectFrom('time_off')
    .select([...columns, sql.lit<boolean>(false).as('isPending')])
    .unionAll(asked);

  return db
    .selectFrom(periods.as('period'))
    .innerJoin('people', 'people.id', 'period.doctor_id')
    .crossJoin('company')
    .select(['doctor_id', 'starts_at', 'ends_at', 'isPending', 'people.name', 'people.region_ids'])
    .select((eb) => eb.fn.coalesce('period.time_zone', 'company.time_zone').as('zone'))
    .where('people.is_active', '=', true)
    .where('ends_at', '>', span.starts_at)
    .where('starts_at', '<', span.ends_at)
    .orderBy('isPending')
    .orderBy('starts_at')
    .execute();
}
