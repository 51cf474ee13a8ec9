import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { DoctorRequest } from '../request';

/** Requests are locked after doctors and shifts, and in one statement, so that two changes never wait for each other. */
export function lockPending(tx: Tx, condition: RawBuilder<unknown>): Promise<DoctorRequest[]> {
  return tx
    .selectFrom('requests')
    .selectAll()
    .where(sql<boolean>`state = 'pending' and (${condition})`)
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
}

/** A condition on `requests`: all that a change to these shifts, or a new shift for these doctors, could close. */
export function affectedBy(shiftIds: number[], doctorIds: number[]): RawBuilder<boolean> {
  return sql<boolean>`(
    shift_id = ${anyOf(shiftIds)}
    or colleague_shift_id = ${anyOf(shiftIds)}
    or (kind = 'bid' and doctor_id = ${anyOf(doctorIds)})
    or (kind = 'offer' and colleague_id = ${anyOf(doctorIds)})
  )`;
}
