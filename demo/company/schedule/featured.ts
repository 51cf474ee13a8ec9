import { isEligible } from '../../wiw/changes/eligibility';
import { HOUR, MINUTE } from '../../wiw/durations';
import type { Shift, User } from '../../wiw/records';
import { type Company, daysAgo, localDay, type Region } from '../company';
import { FEATURED, makeEmail } from '../directory/roster';
import { GENERAL } from '../directory/specialties';
import { addHospitalShift } from './shifts';

const WEEKS_WORKED = [1, 2, 3];
const QUARTER_HOUR = 15 * MINUTE;

export function isFeatured(user: User | undefined): boolean {
  return FEATURED.some((name) => makeEmail(name) === user?.email);
}

/** Whatever the seed, a featured doctor has worked in the last few weeks. */
export function givePastWork(company: Company, region: Region): void {
  const { account } = company;
  const doctor = region.doctors.find(isFeatured);
  if (!doctor) return;

  for (const weeks of WEEKS_WORKED) {
    const start = localDay(company, region.zone, -7 * weeks).set({ hour: 9 });
    const shift = addPracticeShift(company, region, start.toMillis(), 7 * weeks + 10);

    if (isEligible(account, doctor, shift)) shift.user_id = doctor.id;
  }
}

/** A shift that has just begun, so that a visitor can clock in at any hour. Her work that clashes is opened. */
export function giveShiftToClockInto(company: Company, regions: Region[], now: number): Shift {
  const { account } = company;
  const doctor = account.users.find(({ email }) => email === makeEmail(FEATURED[0] ?? ''));
  const region = regions.find(({ location }) => location.id === doctor?.locations[0]);
  if (!doctor || !region) throw new Error('The first featured doctor is not on the roster');

  const shift = addPracticeShift(company, region, now - (now % QUARTER_HOUR) - QUARTER_HOUR, 5);
  const clashing = account.shifts.filter(
    (other) =>
      other.user_id === doctor.id && other.start_time < shift.end_time && shift.start_time < other.end_time,
  );

  for (const other of clashing)
    Object.assign(other, { user_id: 0, acknowledged: false, acknowledged_at: null });

  return Object.assign(shift, { user_id: doctor.id });
}

function addPracticeShift(company: Company, { hospitals }: Region, start: number, ageInDays: number): Shift {
  const practice = company.random.pick(hospitals.filter(({ specialty }) => specialty === GENERAL));
  const stamps = daysAgo(company, ageInDays);

  return addHospitalShift(company, practice, {
    ...stamps,
    start_time: start,
    end_time: start + 8 * HOUR,
    notified_at: stamps.updated_at,
  });
}
