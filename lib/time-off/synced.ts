import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import type { Mode } from '@/lib/company/mode';
import { type DoctorRequest, getSpan, type RequestState } from '@/lib/doctor-requests/request';
import { listPendingPushes, type PendingPush, queuePush } from '@/lib/outbox/pushes';
import { getPerson } from '@/lib/people/person';
import { timeOffWords } from '@/lib/shifts/booking/wording';
import type { Span } from '@/lib/time/spans';

/** What an outside system of record hears of a time-off request. */
export interface SyncedTimeOff extends Span {
  state: RequestState;
}

/**
 * Queues a request's outcome, given the state that it was in. The outside system never hears of a pending request of
 * Locum's, so it need not hear that one came to nothing. Other kinds reach it only as changes to their shifts.
 */
export async function pushTimeOff(
  tx: Tx,
  mode: Mode,
  request: DoctorRequest,
  was: RequestState | null,
): Promise<void> {
  const { id, kind, state, wiw_id } = request;
  if (kind !== 'time_off' || (wiw_id === null && state !== 'approved' && was !== 'approved')) return;

  const span = getSpan(request);
  const zone = request.time_zone ?? (await getCompany(tx)).time_zone;
  const doctor = await getPerson(tx, request.doctor_id);

  await queuePush<SyncedTimeOff>(tx, mode, ['state'], {
    subject: 'time off',
    summary: `Time off ${state}: ${doctor.name}, ${timeOffWords({ ...span, zone })}`,
    id,
    was: was && { ...span, state: was },
    now: { ...span, state },
    follows: await findOverlappingPush(tx, request),
  });
}

/** Time off that is called off and granted again must reach the other side in that order. Returns a request's id. */
async function findOverlappingPush(db: Db, request: DoctorRequest): Promise<number | undefined> {
  const { starts_at, ends_at } = getSpan(request);

  const others = await db
    .selectFrom('requests')
    .select('id')
    .where('doctor_id', '=', request.doctor_id)
    .where('id', '<>', request.id)
    .where('starts_at', '<', ends_at)
    .where('ends_at', '>', starts_at)
    .execute();

  return (
    await listTimeOffPushes(
      db,
      others.map(({ id }) => id),
    )
  ).at(-1)?.id;
}

export function listTimeOffPushes(db: Db, requestIds: number[]): Promise<PendingPush<SyncedTimeOff>[]> {
  return listPendingPushes(db, 'time off', requestIds);
}
