import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { RequestContext } from '@/lib/doctor-requests/answer/context';
import type { RequestResult } from '@/lib/doctor-requests/answer/lock-request';
import { checkAsker } from '@/lib/doctor-requests/ask/open';
import { tellOutcomes } from '@/lib/doctor-requests/news/tell';
import { refuse } from '@/lib/doctor-requests/refusals';
import { findDoctorZone } from '@/lib/people/doctor-zone';
import { findPerson } from '@/lib/people/person';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import type { TimeOffForm } from './ask';
import { checkNotAsked, checkPeriod, findTimeOffType } from './check-period';
import { checkGrant, grantTimeOff, type ShiftChoices } from './grant';
import { readPeriod } from './period';

/** Call it before `enterTimeOff`, so that the office is also asked about shifts that were booked in the other app. */
export async function refreshShiftsDuring(
  { db, live }: RequestContext,
  doctorId: number,
  form: TimeOffForm,
): Promise<void> {
  const doctor = await findPerson(db, doctorId);
  if (!doctor) return;

  const now = new Date();
  const period = readPeriod(form, await findDoctorZone(db, doctor, now));

  if (!checkPeriod(period, now)) await live.refreshShiftsOf(doctorId, period);
}

/** The office enters time off for a doctor: a request that is approved from the start. It may lie in the past. */
export async function enterTimeOff(
  tx: Tx,
  acting: Acting,
  doctorId: number,
  form: TimeOffForm & ShiftChoices,
): Promise<RequestResult> {
  await lockDoctor(tx, doctorId);

  const doctor = await findPerson(tx, doctorId);
  if (!doctor) return refuse('not_a_doctor');

  const time_off_type = await findTimeOffType(tx, form.type);
  if (time_off_type === undefined) return refuse('unknown_type');

  const period = readPeriod(form, await findDoctorZone(tx, doctor, acting.now));

  const refusal =
    checkAsker(acting, doctor, form.note) ??
    checkPeriod(period, acting.now) ??
    (await checkNotAsked(tx, doctorId, period)) ??
    (await checkGrant(tx, acting, doctorId, period, form));
  if (refusal) return refusal;

  const request = await tx
    .insertInto('requests')
    .values({
      kind: 'time_off',
      state: 'approved',
      doctor_id: doctorId,
      starts_at: period.starts_at,
      ends_at: period.ends_at,
      time_zone: period.zone,
      time_off_type,
      answer: form.note?.trim(),
      created_at: acting.now,
      closed_at: acting.now,
      closed_because: 'the office entered it',
    })
    .returningAll()
    .executeTakeFirstOrThrow();

  await grantTimeOff(tx, acting, request, { reopen: form.reopen, was: null });
  await tellOutcomes(tx, [request]);

  return request;
}
