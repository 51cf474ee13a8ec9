import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { DoctorRequest } from '../request';

const FIELDS = [
  'id',
  'kind',
  'state',
  'wiw_id',
  'accepted_at',
  'doctor_id',
  'colleague_id',
  'shift_id',
  'colleague_shift_id',
] as const;

/** As little of a pending request as it takes to count, filter and order it. */
export type Queued = Pick<DoctorRequest, (typeof FIELDS)[number]> & { due_at: Date };

/**
 * The pending requests, the soonest first. It leaves out those that time or a doctor's leaving has overtaken, which
 * wait for the sweep. A change to a shift closes its requests at once.
 */
export function listQueue(db: Db, now: Date): Promise<Queued[]> {
  const leavers = db
    .selectFrom('people')
    .select('id')
    .where((eb) => eb('is_active', '=', false).or('is_doctor', '=', false));

  return db
    .selectFrom('requests')
    .leftJoin('shifts as shift', 'shift.id', 'requests.shift_id')
    .leftJoin('shifts as other', 'other.id', 'requests.colleague_shift_id')
    .select(FIELDS.map((field) => `requests.${field}` as const))
    .select((eb) =>
      eb.fn<Date>('least', ['requests.starts_at', 'shift.starts_at', 'other.starts_at']).as('due_at'),
    )
    .where('requests.state', '=', sql.lit('pending'))
    .where((eb) => eb(eb.fn('least', ['requests.ends_at', 'shift.starts_at', 'other.starts_at']), '>', now))
    .where('requests.doctor_id', 'not in', leavers)
    .where((eb) =>
      eb('requests.colleague_shift_id', 'is', null).or('requests.colleague_id', 'not in', leavers),
    )
    .orderBy('due_at')
    .orderBy('requests.shift_id', (order) => order.nullsFirst())
    .orderBy('requests.id')
    .execute();
}
