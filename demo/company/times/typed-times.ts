import { addTime } from '../../wiw/builders';
import { DAY, HOUR } from '../../wiw/durations';
import { findById } from '../../wiw/lookup';
import type { Time } from '../../wiw/records';
import type { Company } from '../company';
import { makeEmail, OFFICE_ADMIN } from '../directory/roster';
import { isFeatured } from '../schedule/featured';

/** The office typed in the end of a shift that the doctor had clocked after all. */
export function addOverlap(company: Company): void {
  const clocked = listRecentWork(company).at(-1);
  if (!clocked?.end_time) return;

  addTypedTime(company, clocked, {
    shift_id: clocked.shift_id,
    start_time: clocked.end_time - 3 * HOUR,
    end_time: clocked.end_time + HOUR / 2,
    notes: 'Stayed late for an emergency',
  });
}

/** A doctor went back to a hospital the next day, with no shift on the schedule. */
export function addUnscheduledTime(company: Company): void {
  const { account, today } = company;

  const isFreeNextDay = ({ user_id, start_time }: Time) =>
    start_time < today.toMillis() - 2 * DAY &&
    !account.shifts.some(
      (shift) =>
        shift.user_id === user_id &&
        shift.start_time > start_time + HOUR &&
        shift.start_time < start_time + 2 * DAY,
    );

  const dayBefore = listRecentWork(company).find(isFreeNextDay);
  if (!dayBefore) return;

  addTypedTime(company, dayBefore, {
    start_time: dayBefore.start_time + DAY,
    end_time: dayBefore.start_time + DAY + 3 * HOUR,
    notes: 'Called in for rechecks',
  });
}

/** What was clocked at a hospital in the last six days by doctors who are not featured, oldest first. */
function listRecentWork({ account, today }: Company): Time[] {
  return account.times
    .filter(
      (time) =>
        time.creator_id === time.user_id &&
        time.site_id !== 0 &&
        time.start_time > today.toMillis() - 6 * DAY &&
        (time.end_time ?? Infinity) < today.toMillis() - HOUR &&
        !isFeatured(findById(account.users, time.user_id)),
    )
    .sort((one, other) => one.start_time - other.start_time);
}

function addTypedTime({ account }: Company, like: Time, fields: Partial<Time> & { end_time: number }): void {
  const { user_id, location_id, position_id, site_id, hourly_rate } = like;

  addTime(account, {
    user_id,
    location_id,
    position_id,
    site_id,
    hourly_rate,
    creator_id: account.users.find(({ email }) => email === makeEmail(OFFICE_ADMIN))?.id ?? 0,
    created_at: fields.end_time,
    updated_at: fields.end_time,
    ...fields,
  });
}
