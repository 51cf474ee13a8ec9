// What doctors have told the office since the schedule was made. Nothing here is random.
import { DateTime } from 'luxon';
import { addAvailability, addTimeOff } from '../../wiw/builders';
import { DAY } from '../../wiw/durations';
import { ROLE, TIME_OFF_STATUS, type User } from '../../wiw/records';
import { type Company, daysAgo, localDay } from '../company';
import { isFeatured } from '../schedule/featured';

const WEEKLY = [
  { weekday: 2, byDay: 'TU', from: 0, hours: 24, notes: 'At my own clinic on Tuesdays' },
  { weekday: 4, byDay: 'TH', from: 14, hours: 4, notes: 'School run on Thursday afternoons' },
] as const;

const CLASHING_REQUESTS = 2;

/** Each rule has no end, and goes to the doctor with the least work on its weekday. */
export function addWeeklyUnavailability(company: Company): void {
  for (const { weekday, byDay, from, hours, notes } of WEEKLY) {
    const [doctor] = listOtherDoctors(company)
      .filter(({ id }) => !company.account.availabilityevents.some(({ user_id }) => user_id === id))
      .map((user) => ({ user, count: countShiftsOn(company, user, weekday) }))
      .sort((one, other) => one.count - other.count);
    if (!doctor) continue;

    const start = localDay(company, doctor.user.timezone_name, -21).set({ weekday, hour: from });

    addAvailability(company.account, {
      ...daysAgo(company, 30),
      user_id: doctor.user.id,
      start_time: start.toMillis(),
      end_time: start.plus({ hours }).toMillis(),
      all_day: hours === 24,
      notes,
      recurrence: `FREQ=WEEKLY;BYDAY=${byDay}`,
    });
  }
}

/** Pending requests whose approval would leave a shift to be filled. */
export function askTimeOffOverShifts(company: Company): void {
  const { account, today } = company;
  const isTraded = (id: number) =>
    account.swaps.some((swap) => [swap, ...(swap.statuses ?? [])].some(({ shift_id }) => shift_id === id));

  const bookings = listOtherDoctors(company)
    .filter(({ id }) => !account.requests.some(({ user_id }) => user_id === id))
    .flatMap((doctor) => {
      const shift = account.shifts.find(
        ({ id, user_id, published, start_time }) =>
          user_id === doctor.id && published && start_time > today.toMillis() + 10 * DAY && !isTraded(id),
      );

      return shift ? { doctor, shift } : [];
    });

  for (const { doctor, shift } of bookings.slice(0, CLASHING_REQUESTS)) {
    const start = DateTime.fromMillis(shift.start_time, { zone: doctor.timezone_name }).startOf('day');

    addTimeOff(account, {
      ...daysAgo(company, 2),
      user_id: doctor.id,
      start_time: start.toMillis(),
      end_time: start.plus({ days: 3, seconds: -1 }).toMillis(),
      user_status: TIME_OFF_STATUS.pending,
    });
  }
}

function listOtherDoctors({ account }: Company): User[] {
  return account.users.filter(
    (user) => user.role === ROLE.employee && user.is_active && user.activated && !isFeatured(user),
  );
}

function countShiftsOn({ account, today }: Company, doctor: User, weekday: number): number {
  return account.shifts
    .filter(({ user_id, start_time }) => user_id === doctor.id && start_time > today.toMillis())
    .filter(
      ({ start_time }) => DateTime.fromMillis(start_time, { zone: doctor.timezone_name }).weekday === weekday,
    ).length;
}
