import { keepState } from '@/components/clock/punches/phone-store';
import { readPhoneTime } from '@/components/clock/time/phone-time';
import { fetchJson } from '@/components/shell/cache/queries';
import type { ScheduleView } from '@/lib/shifts/own-schedule/view-schedule';

export const SCHEDULE_KEY = ['schedule'];

/** It brings the clock's state too, which the phone keeps for the clock's own screen. */
export async function readSchedule(init: RequestInit): Promise<ScheduleView> {
  const sent = readPhoneTime();
  const schedule = await fetchJson<ScheduleView>('/api/schedule', init.signal, init.headers);

  keepState(schedule.clock, { sent, received: readPhoneTime() });
  return schedule;
}
