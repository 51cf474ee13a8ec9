import { addTime } from '../../wiw/builders';
import { DAY, HOUR, MINUTE } from '../../wiw/durations';
import { findById } from '../../wiw/lookup';
import { addBreak, addPayroll } from '../../wiw/payroll-builders';
import type { Shift, Time } from '../../wiw/records';
import type { Company } from '../company';
import { seededRandom } from '../random';
import { isFeatured } from '../schedule/featured';

const CLOCKED_DAYS = 60;
const PAY_PERIODS = 14;
/** Neighbouring seeds would give nearly the same first draw. */
const SCATTER = 0x9e3779b1;

/** The shifts whose clocks are not left to chance. */
interface Attendance {
  absent: (Shift | undefined)[];
  present: Shift[];
}

export function addTimes(company: Company): void {
  const { account, random } = company;
  const today = company.today.toMillis();

  const worked = account.shifts.filter(
    (shift) => shift.user_id !== 0 && shift.start_time > today - CLOCKED_DAYS * DAY && shift.end_time < today,
  );

  const featuredIds = account.users.filter(isFeatured).map(({ id }) => id);

  // Now and then a doctor forgets the clock.
  for (const shift of worked) {
    if (featuredIds.includes(shift.user_id) || random.chance(0.97)) clock(company, shift, today);
  }
}

/** Those who have finished today have clocked out, and nearly all of those still at work are clocked in. */
export function addTodaysTimes(company: Company, now: number, { absent, present }: Attendance): void {
  const today = company.today.toMillis();

  const begun = company.account.shifts.filter(
    (shift) =>
      !absent.includes(shift) && shift.user_id !== 0 && shift.end_time >= today && shift.start_time <= now,
  );

  for (const [index, shift] of begun.entries()) {
    if (present.includes(shift) || index % 10 !== 9) clock(company, shift, now - (now % 1000));
  }
}

/** Two weeks each, up to the one that is running. */
export function addPayrolls({ account, today }: Company): void {
  for (let periodsAgo = PAY_PERIODS - 1; periodsAgo >= 0; periodsAgo--) {
    const start = today.startOf('week').minus({ weeks: 2 * periodsAgo });
    const closedAt = periodsAgo > 1 ? start.plus({ days: 17 }).toMillis() : null;

    addPayroll(account, {
      start_date: start.toMillis(),
      end_date: start.plus({ weeks: 2, seconds: -1 }).toMillis(),
      is_closed: closedAt !== null,
      closed_at: closedAt,
      created_at: start.toMillis(),
      updated_at: closedAt ?? start.toMillis(),
    });
  }
}

/** Seven in eight of those who have finished took their scheduled break, near the middle of the shift. */
export function addBreaks({ account }: Company): void {
  for (const time of account.times) {
    const shift = findById(account.shifts, time.shift_id);
    if (!shift?.break_time || time.end_time === null) continue;

    // A generator of its own, so that a break does not depend on how many others have been drawn.
    const random = seededRandom(Math.imul(time.id, SCATTER));
    if (!random.chance(7 / 8)) continue;

    const start = (shift.start_time + shift.end_time) / 2 + random.between(-45, 45) * MINUTE;
    const end = start + shift.break_time * HOUR + random.between(-3, 8) * MINUTE;

    addBreak(account, { time_id: time.id, start, end });
  }
}

/** The entry for a shift, as it stands at `until`. */
function clock(company: Company, shift: Shift, until: number): void {
  const { account, random, today } = company;

  const start = Math.min(shift.start_time + random.between(-12, 6) * MINUTE, until);
  const leftAt = Math.min(shift.end_time + random.between(-5, 40) * MINUTE, until);
  const end = shift.end_time <= until ? leftAt : null;

  const time = addTime(account, {
    ...pickPlace(shift),
    position_id: shift.position_id,
    shift_id: shift.id,
    start_time: start,
    end_time: end,
    hourly_rate: account.users.find(({ id }) => id === shift.user_id)?.hourly_rate ?? 0,
    is_approved: leftAt < today.toMillis() - 7 * DAY,
    created_at: start,
    updated_at: end ?? start,
  });

  addPunch(company, time, 1, start);
  if (end !== null) addPunch(company, time, 2, end);
}

function addPunch({ account, random }: Company, time: Time, type: number, at: number): void {
  const site = account.sites.find(({ id }) => id === time.site_id);

  account.punches.push({
    ...pickPlace(time),
    id: account.nextId++,
    time_id: time.id,
    type,
    latitude: site?.latitude ?? 0,
    longitude: site?.longitude ?? 0,
    accuracy: random.between(5, 40),
    created_at: at,
    updated_at: at,
  });
}

function pickPlace({
  user_id,
  location_id,
  site_id,
}: Shift | Time): Pick<Time, 'user_id' | 'location_id' | 'site_id'> {
  return { user_id, location_id, site_id };
}
