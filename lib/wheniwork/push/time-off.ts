import { databaseTime } from '@/db/clock';
import type { Tx } from '@/db/transact';
import { type DoctorRequest, getRequest, type RequestState } from '@/lib/doctor-requests/request';
import { markDelivered } from '@/lib/outbox/marks';
import { Undeliverable } from '@/lib/outbox/message';
import { type Push, pushOf } from '@/lib/outbox/pushes';
import { after, before, DAY, MINUTE, SECOND, type Span } from '@/lib/time/spans';
import { typePeriod } from '@/lib/time-off/period';
import type { SyncedTimeOff } from '@/lib/time-off/synced';
import { WiwError } from '../api/errors';
import { asChanges } from '../listeners/listener';
import { timeOffListener } from '../listeners/time-off';
import { TIME_OFF_STATUS, timeOffRequests } from '../mirror/entities/requests';
import { asDays } from '../mirror/entities/windows';
import type { Mirrored } from '../mirror/entity';
import { ingest, lockMirror } from '../mirror/ingest';
import { fetchList, fetchOne, type Reading, readAnswer } from '../mirror/reading';
import { type Delivery, wiwIdOf } from './delivery';
import { NoEffect } from './no-effect';

type Row = Mirrored<'wiw_requests'>;

const { pending, cancelled, accepted, denied } = TIME_OFF_STATUS;

const STATUSES: Record<RequestState, number> = {
  pending,
  approved: accepted,
  declined: denied,
  withdrawn: cancelled,
  expired: cancelled,
};

/**
 * Gives When I Work the outcome of a time-off request: new time off for one that was made here, or else the decision.
 * It looks before it writes and after, so it is safe to repeat.
 */
export async function deliverTimeOff(delivery: Delivery): Promise<void> {
  const push = pushOf<SyncedTimeOff>(delivery.message);
  const request = await getRequest(delivery.db, push.id);

  // Time off that was called off before When I Work had it need not be made there.
  const wiwId =
    request.wiw_id ??
    (await findEarlier(delivery, request, push.now)) ??
    (request.state === 'approved' ? await create(delivery, request, push.now) : undefined);
  const reading = wiwId ? await decide(delivery, push, wiwId) : undefined;

  await delivery.asAuthor(async (tx) => {
    await lockMirror(tx);
    await markDelivered(tx, delivery.message);
    if (!reading || !wiwId) return;

    await ingest(tx, [reading], { isOwnPush: true });
    await timeOffListener.apply(tx, asChanges('wiw_requests', [wiwId]), {});
  });
}

async function decide(
  delivery: Delivery,
  push: Push<SyncedTimeOff>,
  wiwId: number,
): Promise<Reading<'wiw_requests'>> {
  const wanted = STATUSES[push.now.state];

  const found = await read(delivery, wiwId);
  const [live] = found.rows;
  const isOver = !live || ![pending, accepted].includes(live.user_status);
  if (wanted === accepted ? live?.user_status === accepted : isOver) return found;

  const conflict = findConflict(push, live);

  if (conflict) {
    // So that "Keep When I Work's version" keeps the one that it has now.
    await delivery.asFound((tx) => ingest(tx, [found]));
    throw new Undeliverable(conflict);
  }

  await delivery.send('decide time off', { id: wiwId, body: { status: wanted } });

  const afterwards = await read(delivery, wiwId);
  if (afterwards.rows[0]?.user_status === live?.user_status)
    throw new NoEffect('did not record the decision');

  return afterwards;
}

function findConflict({ was, now }: Push<SyncedTimeOff>, live?: Row): string | undefined {
  if (!live) return 'The time off has been deleted in When I Work.';
  if (!isAt(live, now)) return 'Its dates were changed in When I Work meanwhile.';

  const isAsExpected =
    live.user_status === pending || (live.user_status === accepted && was?.state === 'approved');

  return isAsExpected ? undefined : 'It was decided differently in When I Work meanwhile.';
}

/** Time off of the same doctor and hours: from an attempt whose answer was lost, or entered over there too. */
async function findEarlier(
  delivery: Delivery,
  request: DoctorRequest,
  span: Span,
): Promise<number | undefined> {
  const user_id = await wiwIdOf(delivery.db, 'people', request.doctor_id);
  const around = asDays(before(span.starts_at, DAY), after(span.ends_at, DAY));

  const { rows } = await fetchList(delivery.api, timeOffRequests, { ...around, user_id, limit: 200 });
  const twin = rows.find(
    (row) => row.user_id === user_id && isAt(row, span) && [pending, accepted].includes(row.user_status),
  );

  // Time off that has been called off here is no reason to cancel what somebody else entered there.
  const isOurs = request.state === 'approved' || (await wasSent(delivery, request));

  return twin && isOurs ? link(delivery, request, twin.id) : undefined;
}

async function wasSent({ db }: Delivery, request: DoctorRequest): Promise<boolean> {
  const sent = await db
    .selectFrom('outbox')
    .select('id')
    .where('record', '=', `time off ${request.id}`)
    .where('sent_at', 'is not', null)
    .executeTakeFirst();

  return sent !== undefined;
}

async function create(
  delivery: Delivery,
  request: DoctorRequest,
  { starts_at, ends_at }: Span,
): Promise<number> {
  const { db } = delivery;

  const types = await db
    .selectFrom('wiw_request_types')
    .selectAll()
    .where('is_deleted', '=', false)
    .execute();
  const type = types.find(({ name }) => name.trim().toLowerCase() === request.time_off_type.toLowerCase());

  // An end at midnight might be shown over there as one more day.
  const endsWithDay = !typePeriod({ starts_at, ends_at, zone: request.time_zone ?? 'UTC' }).until;

  const body = {
    user_id: await wiwIdOf(db, 'people', request.doctor_id),
    start_time: starts_at,
    end_time: endsWithDay ? before(ends_at, SECOND) : ends_at,
    ...(type && { type_id: type.id }),
    paid: type ? !type.allow_unpaid : false,
  };

  const [shown] = readAnswer(timeOffRequests, await delivery.send('create time off', { body })).rows;
  if (!shown) throw new WiwError('unreadable', "When I Work's answer did not show the new time off.");

  const [live] = (await read(delivery, shown.id)).rows;
  if (!live) throw new NoEffect('does not have the new time off');

  await link(delivery, request, live.id);
  if (!isAt(live, { starts_at, ends_at }))
    throw new NoEffect('has other dates for the time off. Put that right there');

  return live.id;
}

function link({ asAuthor }: Delivery, request: DoctorRequest, wiw_id: number): Promise<number> {
  return asAuthor(async (tx) => {
    await lockMirror(tx);
    await dropImportedTwin(tx, wiw_id);

    await tx.updateTable('requests').set({ wiw_id }).where('id', '=', request.id).execute();
    await tx.updateTable('time_off').set({ wiw_id }).where('request_id', '=', request.id).execute();

    return wiw_id;
  });
}

/** A scan may have brought the same time off in as When I Work's own. Nobody loses anything by this, so nobody is told. */
async function dropImportedTwin(tx: Tx, wiwId: number): Promise<void> {
  const twins = tx.updateTable('requests').where('kind', '=', 'time_off').where('wiw_id', '=', wiwId);

  await tx.deleteFrom('time_off').where('wiw_id', '=', wiwId).execute();
  await twins
    .where('state', '=', 'pending')
    .set({ state: 'approved', closed_at: new Date(), closed_because: 'the office approved' })
    .execute();
  await twins.set({ wiw_id: null }).execute();
}

async function read({ api, db }: Delivery, wiwId: number): Promise<Reading<'wiw_requests'>> {
  const reading = await fetchOne(api, timeOffRequests, wiwId, await databaseTime(db));

  // An answer can be wrongly empty, which is no sign that the time off has gone.
  if (reading.rows.length + reading.gone.length === 0)
    throw new WiwError('unreadable', `When I Work's answer did not show time off ${wiwId}.`);

  return reading;
}

function isAt({ start_time, end_time }: Row, { starts_at, ends_at }: Span): boolean {
  return Math.abs(+start_time - +starts_at) < MINUTE && Math.abs(+end_time - +ends_at) < MINUTE;
}
