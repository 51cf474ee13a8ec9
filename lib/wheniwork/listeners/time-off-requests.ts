import { anyOf, updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { type Closing, closeRequests } from '@/lib/doctor-requests/close/close';
import { CLOSURES, type Closure } from '@/lib/doctor-requests/close/closures';
import { tellOutcomes } from '@/lib/doctor-requests/news/tell';
import type { DoctorRequest } from '@/lib/doctor-requests/request';
import { isSameValue, pick } from '@/lib/records';
import { SECOND } from '@/lib/time/spans';
import { TIME_OFF_STATUS } from '../mirror/entities/requests';
import type { Mirrored } from '../mirror/entity';
import { importRequests } from './imported-requests';
import { loadReferences } from './references';
import { loadUserZones } from './user-zones';

const { pending, cancelled, accepted, expired, denied } = TIME_OFF_STATUS;

const ENDINGS: Record<number, Closure> = {
  [cancelled]: 'withdrawn in When I Work',
  [accepted]: 'approved in When I Work',
  [expired]: 'the time passed',
  [denied]: 'declined in When I Work',
};

const REOPENED = { state: 'pending', closed_at: null, closed_because: null, answer: '' } as const;

/** Brings the requests with these ids in When I Work into line with its rows, and takes in those that are pending. */
export async function followTimeOffRequests(
  tx: Tx,
  wiwIds: number[],
  rows: Mirrored<'wiw_requests'>[],
): Promise<void> {
  const now = new Date();

  const stored = await tx
    .selectFrom('requests')
    .selectAll()
    .where('kind', '=', 'time_off')
    .where('wiw_id', '=', anyOf(wiwIds))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();

  const closings: Closing[] = [];
  const updates: DoctorRequest[] = [];
  const reopened: DoctorRequest[] = [];

  for (const before of stored) {
    const row = rows.find(({ id }) => id === before.wiw_id);
    const request = row
      ? { ...before, starts_at: row.start_time, ends_at: chooseEnd(row.end_time, before.ends_at) }
      : before;

    const isPending = row?.user_status === pending;
    const because = (row && ENDINGS[row.user_status]) ?? 'withdrawn in When I Work';

    // Denied, cancelled and expired all mean no time off, so only a change to or from approval alters a closed request.
    const isNews =
      request.state === 'pending' || (request.state === 'approved') !== (CLOSURES[because] === 'approved');

    const isReopened = isPending && request.state !== 'pending' && request.state !== 'expired';

    if (!isPending && isNews) closings.push({ request, because });
    else if (isReopened) reopened.push({ ...request, ...REOPENED });
    else if (!isSameValue(before, request)) updates.push(request);
  }

  await updateMany(tx, 'requests', [...updates, ...reopened]);
  await tellOutcomes(tx, reopened);
  await closeRequests(tx, closings, now);

  const fresh = rows.filter(
    (row) => row.user_status === pending && !stored.some(({ wiw_id }) => wiw_id === row.id),
  );
  await importPending(tx, fresh, now);
}

async function importPending(tx: Tx, rows: Mirrored<'wiw_requests'>[], now: Date): Promise<void> {
  if (rows.length === 0) return;

  const person = await loadReferences(
    tx,
    'people',
    rows.map(({ user_id }) => user_id),
  );
  const findZone = await loadUserZones(tx);
  const types = await tx.selectFrom('wiw_request_types').select(['id', 'name']).execute();

  const requests = rows.flatMap((row) => {
    const doctor_id = person(row.user_id);
    if (!doctor_id) return [];

    return {
      kind: 'time_off' as const,
      ...pick(row, ['created_at']),
      wiw_id: row.id,
      doctor_id,
      starts_at: row.start_time,
      ends_at: row.end_time,
      time_zone: findZone(row.user_id),
      time_off_type: types.find(({ id }) => id === row.type_id)?.name.trim() ?? '',
    };
  });

  await importRequests(tx, requests, now);
}

/** A day that ends at midnight here ends a second earlier there, which is no change. */
export function chooseEnd(theirs: Date, ours?: Date | null): Date {
  return ours && +ours - +theirs === SECOND ? ours : theirs;
}
