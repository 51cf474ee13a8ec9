import type { Selectable } from 'kysely';
import type { Tx } from '@/db/transact';
import type { TimeOff } from '@/db/types';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { closeRequest } from '@/lib/doctor-requests/close/close';
import { refuse } from '@/lib/doctor-requests/refusals';
import { type DoctorRequest, getRequest } from '@/lib/doctor-requests/request';
import type { Refusal } from '@/lib/refusal';
import { pushTimeOff } from './synced';

/**
 * Calls off approved time off. With `doctor`, it must be theirs and not over. Shifts that were reopened for it stay
 * open. Safe to repeat.
 */
export async function cancelTimeOff(
  tx: Tx,
  { mode, now }: Acting,
  id: number,
  doctor?: { id: number },
): Promise<Refusal | undefined> {
  if (!canWriteShifts(mode)) return refuse('read_only');

  const period = await tx
    .selectFrom('time_off')
    .selectAll()
    .where('id', '=', id)
    .forUpdate()
    .executeTakeFirst();
  if (!period || (doctor && period.doctor_id !== doctor.id)) return undefined;
  if (doctor && period.ends_at <= now) return refuse('in_past');

  await tx.deleteFrom('time_off').where('id', '=', id).execute();

  const request = period.request_id
    ? await getRequest(tx, period.request_id)
    : await recordAsRequest(tx, period, now);
  const because = doctor ? 'the doctor withdrew' : 'the office withdrew';

  await pushTimeOff(tx, mode, await closeRequest(tx, { request, because }, now), 'approved');

  return undefined;
}

/** Time off that came in already approved has no request, and the push and the notice need one. */
function recordAsRequest(tx: Tx, period: Selectable<TimeOff>, now: Date): Promise<DoctorRequest> {
  const { doctor_id, wiw_id, starts_at, ends_at, time_zone } = period;

  return tx
    .insertInto('requests')
    .values({
      kind: 'time_off',
      state: 'approved',
      ...{ doctor_id, wiw_id, starts_at, ends_at, time_zone },
      closed_at: now,
      closed_because: wiw_id ? 'approved in When I Work' : 'the office approved',
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}
