import { field, readForm } from '@/app/_server/actions/form';
import { callerWith } from '@/app/_server/features';
import { readTypedPeriod } from '@/app/_server/forms/time-off-form';
import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { describeShift } from '@/lib/doctor-requests/views/own-request';
import { findDoctorZone } from '@/lib/people/doctor-zone';
import { listBookedDuring } from '@/lib/time-off/booked-shifts';
import { readPeriod } from '@/lib/time-off/period';

/** The caller's own shifts that time off would touch, for its form. */
export async function GET(request: Request): Promise<Response> {
  const doctor = await callerWith('requests');
  if (doctor instanceof Response) return doctor;

  const query = new URL(request.url).searchParams;
  const typed = readTypedPeriod(query);
  if ('problem' in typed) return refusal(400, typed.problem);

  const given = readForm(query, { zone: field.zone });
  if ('problem' in given) return refusal(400, given.problem);

  const { db } = locum();
  const now = new Date();
  const period = readPeriod(typed, given.zone ?? (await findDoctorZone(db, doctor, now)));
  const shifts = period.ends_at > period.starts_at ? await listBookedDuring(db, doctor.id, period, now) : [];

  return privateJson(shifts.map(describeShift));
}
