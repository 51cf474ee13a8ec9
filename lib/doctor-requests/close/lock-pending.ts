import type { Expression, ExpressionOrFactory, SqlBool } from 'kysely';
import { expressionBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { DB } from '@/db/types';
import type { DoctorRequest } from '../request';

/** Requests are locked after doctors and shifts, and in one statement, so that two changes never wait for each other. */
export function lockPending(
  tx: Tx,
  condition: ExpressionOrFactory<DB, 'requests', SqlBool>,
): Promise<DoctorRequest[]> {
  return tx
    .selectFrom('requests')
    .selectAll()
    .where('state', '=', sql.lit('pending'))
    .where(condition)
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
}

/** A condition on `requests`: all that a change to these shifts, or a new shift for these doctors, could close. */
export function affectedBy(shiftIds: number[], doctorIds: number[]): Expression<SqlBool> {
  const eb = expressionBuilder<DB, 'requests'>();

  return eb.or([
    eb('shift_id', '=', anyOf(shiftIds)),
    eb('colleague_shift_id', '=', anyOf(shiftIds)),
    eb('kind', '=', sql.lit('bid')).and('doctor_id', '=', anyOf(doctorIds)),
    eb('kind', '=', sql.lit('offer')).and('colleague_id', '=', anyOf(doctorIds)),
  ]);
}
