import type { Random } from '@/demo/company/random';
import { addTime } from '@/demo/wiw/builders';
import { addBreak, addPayroll } from '@/demo/wiw/payroll-builders';
import type { Account } from '@/demo/wiw/records';
import { DAY, HOUR, MINUTE } from '@/lib/time/spans';
import { PAST_DAYS } from './uneven-days';

/** For the latest `count` shifts that have begun, less a few at which the clock was forgotten. */
export function addWorkedTimes(account: Account, count: number, now: number, random: Random) {
  const sites = new Map(account.sites.map((site) => [site.id, site]));
  const worked = account.shifts
    .filter((shift) => shift.user_id !== 0 && shift.start_time < now - 10 * MINUTE && random.chance(0.99))
    .slice(-count);

  for (const shift of worked) {
    const { user_id, location_id, site_id, position_id } = shift;
    const { latitude, longitude } = sites.get(site_id)!;

    const start_time = shift.start_time + random.between(-12, 6) * MINUTE;
    const leavesAt = shift.end_time + random.between(-5, 25) * MINUTE;
    const end_time = leavesAt < now ? leavesAt : null;
    const is_approved = leavesAt < now - 7 * DAY;

    const { id: time_id } = addTime(account, {
      user_id,
      location_id,
      site_id,
      position_id,
      shift_id: shift.id,
      start_time,
      end_time,
      is_approved,
      created_at: start_time,
      updated_at: is_approved ? leavesAt + 7 * DAY : (end_time ?? start_time),
    });

    for (const [index, at] of (end_time ? [start_time, end_time] : [start_time]).entries()) {
      account.punches.push({
        id: account.nextId++,
        type: index + 1,
        time_id,
        user_id,
        location_id,
        site_id,
        latitude,
        longitude,
        accuracy: random.between(5, 40),
        created_at: at,
        updated_at: at,
      });
    }

    const start = start_time + 4 * HOUR;
    if (end_time && shift.break_time) addBreak(account, { time_id, start, end: start + 30 * MINUTE });
  }
}

/** Two weeks each, from a Monday. All are closed but the running one and the one before it. */
export function addPayrolls(account: Account, today: number) {
  const monday = today - ((new Date(today).getUTCDay() + 6) % 7) * DAY + 5 * HOUR;

  for (let periodsAgo = Math.ceil(PAST_DAYS / 14); periodsAgo >= 0; periodsAgo -= 1) {
    const start_date = monday - (7 + periodsAgo * 14) * DAY;
    const closed_at = periodsAgo > 1 ? start_date + 22 * DAY : null;

    addPayroll(account, {
      start_date,
      is_closed: closed_at !== null,
      closed_at,
      created_at: start_date,
      updated_at: closed_at ?? start_date,
    });
  }
}
