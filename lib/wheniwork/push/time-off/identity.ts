import type { Tx } from '@/db/transact';
import type { DoctorRequest } from '@/lib/doctor-requests/request';
import { after, before, DAY, SECOND, type Span } from '@/lib/time/spans';
import { typePeriod } from '@/lib/time-off/period';
import { WiwError } from '@/lib/wheniwork/api/errors';
import { TIME_OFF_STATUS, timeOffRequests } from '@/lib/wheniwork/mirror/entities/requests';
import { asDays } from '@/lib/wheniwork/mirror/entities/windows';
import type { Mirrored } from '@/lib/wheniwork/mirror/entity';
import { ingest, lockMirror } from '@/lib/wheniwork/mirror/ingest';
import { fetchList, type Reading, readAnswer } from '@/lib/wheniwork/mirror/reading';
import { type Delivery, getWiwId } from '../delivery';
import { NoEffect } from '../no-effect';
import { isAt, readTimeOff } from './live-time-off';

type Row = Mirrored<'wiw_requests'>;

const { pending, accepted } = TIME_OFF_STATUS;

/** Time off of the same doctor and hours: from an attempt whose answer was lost, or entered over there too. */
export async function findEarlier(
  delivery: Delivery,
  request: DoctorRequest,
  span: Span,
): Promise<number | undefined> {
  const user_id = await getWiwId(delivery.db, 'people', request.doctor_id);
  const around = asDays(before(span.starts_at, DAY), after(span.ends_at, DAY));

  const listed = await fetchList(delivery.api, timeOffRequests, { ...around, user_id, limit: 200 });
  const twin = listed.rows.find(
    (row) => row.user_id === user_id && isAt(row, span) && [pending, accepted].includes(row.user_status),
  );

  // Time off that has been called off here is no reason to cancel what somebody else entered there.
  const isOurs = request.state === 'approved' || (await wasSent(delivery, request));

  return twin && isOurs ? link(delivery, request, twin, listed) : undefined;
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

export async function createTimeOff(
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
    user_id: await getWiwId(db, 'people', request.doctor_id),
    start_time: starts_at,
    end_time: endsWithDay ? before(ends_at, SECOND) : ends_at,
    ...(type && { type_id: type.id }),
    paid: type ? !type.allow_unpaid : false,
  };

  const [shown] = readAnswer(timeOffRequests, await delivery.send('create time off', { body })).rows;
  if (!shown) throw new WiwError('unreadable', "When I Work's answer did not show the new time off.");

  const reading = await readTimeOff(delivery, shown.id);
  const [live] = reading.rows;
  if (!live) throw new NoEffect('does not have the new time off');

  await link(delivery, request, live, reading);
  if (!isAt(live, { starts_at, ends_at }))
    throw new NoEffect('has other dates for the time off. Put that right there');

  return live.id;
}

/** The row goes into the mirror at once, so that giving up on the rest of the push finds it there. */
function link(
  { asAuthor }: Delivery,
  request: DoctorRequest,
  row: Row,
  reading: Reading<'wiw_requests'>,
): Promise<number> {
  const wiw_id = row.id;

  return asAuthor(async (tx) => {
    await lockMirror(tx);
    await dropImportedTwin(tx, wiw_id);

    await tx.updateTable('time_off').set({ wiw_id }).where('request_id', '=', request.id).execute();
    await tx.updateTable('requests').set({ wiw_id }).where('id', '=', request.id).execute();
    await ingest(tx, [{ ...reading, rows: [row], mentions: [] }], { isOwnPush: true });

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
