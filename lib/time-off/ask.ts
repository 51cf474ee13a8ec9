import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isImported } from '@/lib/company/mode';
import { checkAnswerable, lockRequest, type RequestResult } from '@/lib/doctor-requests/answer/lock-request';
import { checkAsker, openRequest } from '@/lib/doctor-requests/ask/open';
import { closeRequest } from '@/lib/doctor-requests/close/close';
import { refuse } from '@/lib/doctor-requests/refusals';
import { type DoctorRequest, getRequest, getSpan } from '@/lib/doctor-requests/request';
import { findDoctorZone } from '@/lib/people/doctor-zone';
import { getPerson, type Person } from '@/lib/people/person';
import { isSameValue, pick } from '@/lib/records';
import { isRefusal, mustSucceed, type Refusal } from '@/lib/refusal';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { checkNotAsked, checkNotOff, checkPeriod, findTimeOffType } from './check-period';
import { listPendingTimeOff } from './list-time-off';
import { type Period, readPeriod, type TypedPeriod, typePeriod } from './period';

export interface TimeOffForm extends TypedPeriod {
  /** One of the company's kinds, in any letter case. */
  type?: string;
  note?: string;
}

type Columns = Pick<DoctorRequest, 'starts_at' | 'ends_at' | 'time_zone' | 'time_off_type' | 'note'>;

/** A doctor asks for time off. Safe to repeat. */
export async function askForTimeOff(
  tx: Tx,
  acting: Acting,
  { id }: { id: number },
  form: TimeOffForm,
): Promise<RequestResult> {
  await lockDoctor(tx, id);
  const doctor = await getPerson(tx, id);
  const period = readPeriod(form, await findDoctorZone(tx, doctor, acting.now));

  const pending = await listPendingTimeOff(tx, [id], period.starts_at, period.ends_at);
  const same = pending.find((other) => isSameValue(pick(other, ['starts_at', 'ends_at', 'zone']), period));

  const columns = await readForm(tx, acting, { doctor, form, period, exceptId: same?.id });
  if (isRefusal(columns)) return columns;
  if (!same) return openRequest(tx, acting, { kind: 'time_off', doctor_id: id, ...columns });

  // With another note or kind it is no second tap, and answering with the first would lose what they typed.
  const earlier = await getRequest(tx, same.id);
  const isRepeat = earlier.note === columns.note && earlier.time_off_type === columns.time_off_type;

  return isRepeat ? earlier : ((await checkNotAsked(tx, id, period)) ?? earlier);
}

/** A doctor changes a request that has not been decided. Its days stay on the clock that they were first meant by. */
export async function reviseTimeOff(
  tx: Tx,
  acting: Acting,
  { id }: { id: number },
  requestId: number,
  form: TimeOffForm,
): Promise<RequestResult> {
  const details = await lockRequest(tx, requestId, acting);
  if (isRefusal(details)) return details;

  const { request, doctor, zone } = details;
  if (doctor.id !== id || request.kind !== 'time_off') return refuse('gone');
  if (isImported(acting.mode, request)) return refuse('decided_in_wiw');

  const period = readPeriod(form, zone);
  const columns =
    checkAnswerable(details, acting) ??
    (await readForm(tx, acting, { doctor, form, period, exceptId: requestId }));
  if (isRefusal(columns)) return columns;

  // The other app still has the old dates under this request, and they would come back with it.
  if (request.wiw_id !== null) {
    const isMoved = !isSameValue(typePeriod(period), typePeriod({ ...getSpan(request), zone }));
    if (!isMoved) return saveRevision(tx, requestId, pick(columns, ['time_off_type', 'note']));

    await closeRequest(tx, { request, because: 'the doctor withdrew' }, acting.now);

    return mustSucceed(await openRequest(tx, acting, { kind: 'time_off', doctor_id: id, ...columns }));
  }

  return saveRevision(tx, requestId, columns);
}

function saveRevision(tx: Tx, requestId: number, columns: Partial<Columns>): Promise<DoctorRequest> {
  return tx
    .updateTable('requests')
    .set(columns)
    .where('id', '=', requestId)
    .returningAll()
    .executeTakeFirstOrThrow();
}

async function readForm(
  tx: Tx,
  acting: Acting,
  {
    doctor,
    form,
    period,
    exceptId,
  }: { doctor: Person; form: TimeOffForm; period: Period; exceptId?: number },
): Promise<Columns | Refusal> {
  const fault = checkAsker(acting, doctor, form.note) ?? checkPeriod(period, acting.now);
  if (fault) return fault;
  if (period.ends_at <= acting.now) return refuse('in_past');

  const time_off_type = await findTimeOffType(tx, form.type);
  if (time_off_type === undefined) return refuse('unknown_type');

  const overlap =
    (await checkNotOff(tx, doctor.id, period)) ?? (await checkNotAsked(tx, doctor.id, period, exceptId));
  const { zone, ...span } = period;

  return overlap ?? { ...span, time_zone: zone, time_off_type, note: form.note?.trim() ?? '' };
}
