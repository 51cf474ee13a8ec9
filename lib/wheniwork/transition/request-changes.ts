// What going back does with requests. Time off that was decided meanwhile is sent, and the rest stays in Locum.
import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { reopenForColleagues } from '@/lib/doctor-requests/answer/reopen';
import { lockPending } from '@/lib/doctor-requests/close/lock-pending';
import { loadDetails } from '@/lib/doctor-requests/details';
import { type DoctorRequest, KIND_NAMES, type RequestState } from '@/lib/doctor-requests/request';
import { listPending } from '@/lib/doctor-requests/views/inbox';
import { subjectWords } from '@/lib/doctor-requests/words';
import { listTimeOffPushes, pushTimeOff } from '@/lib/time-off/synced';
import { countOf } from '@/lib/words';
import { DROPPED_HERE } from '../listeners/imported-requests';
import { TIME_OFF_STATUS } from '../mirror/entities/requests';
import { UNDECIDED } from '../swaps';
import { type Mention, MOST_NAMED, withRestCounted } from './directory-changes';
import type { Outstanding } from './outstanding';

const STATES: Record<number, RequestState> = {
  [TIME_OFF_STATUS.pending]: 'pending',
  [TIME_OFF_STATUS.accepted]: 'approved',
};

/** Compares time-off requests with what When I Work was last known to hold, or has a push waiting for. */
export async function listTimeOffChanges(tx: Tx, ids: number[]): Promise<Outstanding[]> {
  const own = await tx
    .selectFrom('requests')
    .selectAll()
    .where('id', '=', anyOf(ids))
    .where('kind', '=', 'time_off')
    .where('state', 'in', ['approved', 'declined', 'withdrawn'])
    // When I Work may refuse time off that overlaps, so what was called off goes first.
    .orderBy((eb) => eb('state', '=', 'approved'))
    .orderBy('id')
    .execute();

  const copies = await tx
    .selectFrom('wiw_requests')
    .select(['id', 'user_status'])
    .where('id', '=', anyOf(own.flatMap(({ wiw_id }) => wiw_id ?? [])))
    .execute();
  const theirs = new Map<number | null, RequestState | undefined>(
    copies.map(({ id, user_status }) => [id, STATES[user_status]]),
  );
  const pushed = new Map((await listTimeOffPushes(tx, ids)).map((push) => [push.id, push.now.state]));

  return (await loadDetails(tx, own)).flatMap((details) => {
    const { request, doctor } = details;
    const was = pushed.get(request.id) ?? theirs.get(request.wiw_id) ?? null;

    const isNew = request.wiw_id === null && request.state === 'approved';
    if (was ? was === request.state : !isNew) return [];

    return {
      table: 'requests' as const,
      id: request.id,
      name: `${doctor.name}'s time off, ${subjectWords(details)}`,
      isNew,
      isRemoved: request.state !== 'approved',
      obstacle: doctor.wiw_id === null ? `When I Work has never heard of ${doctor.name}.` : undefined,
      queue: () => pushTimeOff(tx, 'coexist', request, was),
    };
  });
}

/** The requests that were taken over at the cutover and are still pending are When I Work's again, as it has them. */
export async function handBackRequests(tx: Tx): Promise<void> {
  for (const request of await lockPending(tx, sql`adopted_at is not null`)) {
    if (request.accepted_at) await reopenForColleagues(tx, request);

    await tx.updateTable('requests').set({ adopted_at: null }).where('id', '=', request.id).execute();
  }
}

/** What When I Work has no documented call for. */
export async function listUnsendable(db: Db, now: Date): Promise<Mention[]> {
  const pending = (await listPending(db, now)).filter(
    ({ request }) => request.wiw_id === null || request.accepted_at,
  );
  const closed = await loadDetails(db, await listClosedHereOnly(db));

  const mentions = [...pending, ...closed].slice(0, MOST_NAMED).map((details) => {
    const { request, doctor } = details;

    return {
      subject: `${KIND_NAMES[request.kind]}, ${doctor.name}: ${subjectWords(details)}`,
      href: '/admin/requests',
      remark:
        request.state !== 'pending'
          ? 'It was closed here, and is still pending in When I Work. Close it there too.'
          : request.wiw_id
            ? "It goes back to When I Work without the colleague's yes, which has to be given again there."
            : 'When I Work cannot take a pending request. It stays here, and its outcome will be sent.',
    };
  });

  return [...withRestCounted(mentions, pending.length + closed.length), ...(await listOwnAvailability(db))];
}

/** One whose shift has changed hands is not listed, since sending that change ends it there. */
function listClosedHereOnly(db: Db): Promise<DoctorRequest[]> {
  const pendingBids = db.selectFrom('wiw_openshift_approval_requests').select('id').where('status', '=', 0);
  const pendingSwaps = db.selectFrom('wiw_swaps').select('id').where('status', 'in', UNDECIDED);

  return db
    .selectFrom('requests')
    .selectAll()
    .where('adopted_at', 'is not', null)
    .where('closed_because', 'in', DROPPED_HERE)
    .where('kind', '<>', 'time_off')
    .where((eb) =>
      eb.or([
        eb('kind', '=', 'bid').and('wiw_id', 'in', pendingBids),
        eb('kind', '<>', 'bid').and('wiw_id', 'in', pendingSwaps),
      ]),
    )
    .orderBy('id')
    .execute();
}

async function listOwnAvailability(db: Db): Promise<Mention[]> {
  const { count } = await db
    .selectFrom('availability')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('wiw_id', 'is', null)
    .executeTakeFirstOrThrow();

  const subject = countOf(count, 'entry of availability', 'entries of availability');

  return count > 0
    ? [{ subject, remark: 'Made here. When I Work will not show them, and they still warn the office here.' }]
    : [];
}

/** When I Work's availability that a doctor has removed here. */
export async function listReturningAvailability(db: Db): Promise<Mention[]> {
  const doctors = await db
    .selectFrom('wiw_availability_events as event')
    .innerJoin('people', 'people.wiw_id', 'event.user_id')
    .select(['people.id', 'people.name'])
    .distinct()
    .where((eb) =>
      eb.not(
        eb.exists(
          eb
            .selectFrom('availability')
            .select('availability.id')
            .whereRef('availability.wiw_id', '=', 'event.id'),
        ),
      ),
    )
    .orderBy('people.name')
    .limit(MOST_NAMED)
    .execute();

  return doctors.map(({ id, name }) => ({
    subject: `${name}'s availability`,
    href: `/admin/people/${id}`,
    remark: 'What they removed here comes back, until they remove it in When I Work too.',
  }));
}
