import { pageSetting } from '@/app/_server/company';
import { callerUsing } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { privateJson } from '@/app/_server/routes/answers';
import { summarizeRequests } from '@/lib/doctor-requests/views/summary';
import { viewSchedule } from '@/lib/shifts/own-schedule/view-schedule';

/** The doctor's own schedule, for freshening its screen. */
export async function GET(): Promise<Response> {
  const caller = await callerUsing('schedule');
  if (caller instanceof Response) return caller;

  const { db } = locum();
  const { doctor, access } = caller;
  const setting = await pageSetting();
  const toAnswer = access.has('requests') ? (await summarizeRequests(db, setting, doctor)).toAnswer : 0;

  return privateJson(await viewSchedule(db, { ...setting, doctor, access }, toAnswer));
}
