// What the office sees on Today, at whatever hour the demo starts.
import { isEligible } from '../../wiw/changes/eligibility';
import { DAY, HOUR, MINUTE } from '../../wiw/durations';
import type { Shift, User } from '../../wiw/records';
import { type Company, daysAgo, type Region } from '../company';
import { EMERGENCY } from '../directory/specialties';
import { isFeatured } from './featured';
import { addHospitalShift } from './shifts';

const NEAR_DAYS = 3;
const LEFT_OPEN_EVERY = 4;
const LATE_BY = 20 * MINUTE;

export interface ShiftsUnderWay {
  late?: Shift;
  clockedIn: Shift[];
}

/** An office has filled most of the next few days, and is still working on the rest. */
export function fillNearDays(company: Company, regions: Region[]): void {
  const { account, today } = company;
  const { updated_at } = daysAgo(company, 1);

  for (let days = 0; days < NEAR_DAYS; days++) {
    const start = today.toMillis() + days * DAY;
    const open = account.shifts.filter(
      (shift) => isPlainlyOpen(shift) && start <= shift.start_time && shift.start_time < start + DAY,
    );

    for (const shift of open.filter((_, index) => index % LEFT_OPEN_EVERY > 0)) {
      const region = regions.find(({ location }) => location.id === shift.location_id);
      const doctor = region && findFreeDoctor(company, region, shift);

      if (doctor) Object.assign(shift, { user_id: doctor.id, notified_at: updated_at, updated_at });
    }
  }
}

/** A shift in each region's emergency hospital, which may begin at any hour. The first one's doctor is late. */
export function addShiftsUnderWay(company: Company, regions: Region[], now: number): ShiftsUnderWay {
  const underWay: ShiftsUnderWay = { clockedIn: [] };

  for (const [index, region] of regions.entries()) {
    const start = underWay.late
      ? roundDown(now, HOUR) - (1 + (index % 3)) * HOUR
      : roundDown(now, 5 * MINUTE) - LATE_BY;

    const shift = addEmergencyShift(company, region, start);
    if (!shift) continue;

    if (underWay.late) underWay.clockedIn.push(shift);
    else underWay.late = shift;
  }

  return underWay;
}

/** None if no doctor is free. */
function addEmergencyShift(company: Company, region: Region, start: number): Shift | undefined {
  const hospital = region.hospitals.find(({ specialty }) => specialty === EMERGENCY);
  if (!hospital) return undefined;

  const stamps = daysAgo(company, 6);
  const shift = addHospitalShift(company, hospital, {
    ...stamps,
    start_time: start,
    end_time: start + 8 * HOUR,
    notified_at: stamps.updated_at,
  });

  const doctor = findFreeDoctor(company, region, shift);
  if (doctor) return Object.assign(shift, { user_id: doctor.id });

  company.account.shifts.pop();

  return undefined;
}

function findFreeDoctor({ account, random }: Company, { doctors }: Region, shift: Shift): User | undefined {
  return random
    .shuffle(doctors)
    .find((doctor) => doctor.is_active && !isFeatured(doctor) && isEligible(account, doctor, shift));
}

function isPlainlyOpen(shift: Shift): boolean {
  return (
    shift.user_id === 0 && shift.published && shift.instances === 1 && !shift.requires_openshift_approval
  );
}

function roundDown(at: number, step: number): number {
  return at - (at % step);
}
