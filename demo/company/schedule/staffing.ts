import { openApprovalRequest } from '../../wiw/changes/approvals';
import { isEligible } from '../../wiw/changes/eligibility';
import { DAY, HOUR } from '../../wiw/durations';
import type { Shift, User } from '../../wiw/records';
import { type Company, daysAgo, type Region } from '../company';
import { GENERAL } from '../directory/specialties';
import { addHospitalShift } from './shifts';

/** Brings a region's shifts into the mix of states that a working schedule has. */
export function staffRegion(company: Company, region: Region, shifts: Shift[]): void {
  const { random, today } = company;

  for (const shift of shifts) {
    const daysAway = (shift.start_time - today.toMillis()) / DAY;

    if (daysAway > 14 && random.chance(0.08))
      Object.assign(shift, { published: false, published_date: null });
    else if (random.chance(shareFilled(daysAway))) fill(company, shift, random.shuffle(region.doctors));
    else if (daysAway > 0) offer(company, shift, region);

    if (random.chance(0.005)) shift.site_id = 0;
    if (random.chance(0.005)) shift.position_id = 0;
  }

  giveClashes(company, region, shifts);
}

function shareFilled(daysAway: number): number {
  if (daysAway < 0) return 0.95;

  return daysAway < 42 ? 0.45 : 0.3;
}

function fill(company: Company, shift: Shift, doctors: User[]): void {
  const { account, random, today } = company;

  const doctor = doctors.find(
    (user) => shift.end_time < (user.deleted_at ?? Infinity) && isEligible(account, user, shift),
  );
  if (!doctor) return;

  const assignedAt = shift.created_at + random.between(2, 96) * HOUR;
  Object.assign(shift, { user_id: doctor.id, updated_at: assignedAt });

  const isPast = shift.start_time < today.toMillis();
  if (!random.chance(isPast ? 0.99 : 0.8)) return;

  const notifiedAt = assignedAt + random.between(1, 20) * HOUR;
  Object.assign(shift, { notified_at: notifiedAt, updated_at: notifiedAt, alerted: isPast });

  if (random.chance(0.7)) Object.assign(shift, { acknowledged: true, acknowledged_at: notifiedAt });
}

function offer({ account, random }: Company, shift: Shift, { doctors }: Region): void {
  const qualified = doctors.filter(
    (doctor) => doctor.is_active && doctor.positions.includes(shift.position_id),
  );

  if (random.chance(0.3)) shift.notified_at = shift.created_at;

  if (random.chance(0.08)) {
    shift.instances = random.between(2, 3);
  } else if (random.chance(0.06)) {
    shift.linked_users = random
      .shuffle(qualified)
      .slice(0, 3)
      .map(({ id }) => id);
  } else if (random.chance(0.05)) {
    shift.requires_openshift_approval = true;
    openApprovalRequest(account, shift);
  }
}

/** Whatever the seed, the region's first doctor has work coming up, and open shifts that clash with it. */
function giveClashes(company: Company, { doctors, hospitals }: Region, shifts: Shift[]): void {
  const { account, random, today } = company;
  const [doctor] = doctors;
  if (!doctor) return;

  const upcoming = shifts.filter((shift) => shift.start_time > today.toMillis() + 2 * DAY && shift.published);
  const practices = hospitals.filter(({ specialty }) => specialty === GENERAL);
  const daytime = upcoming.filter((shift) => practices.some(({ site }) => site.id === shift.site_id));
  let wanted = 3;

  for (const shift of daytime) {
    if (wanted === 0) return;
    if (shift.user_id !== 0 || !isEligible(account, doctor, shift)) continue;

    const elsewhere = random.pick(practices.filter(({ site }) => site.id !== shift.site_id));
    const { start_time, end_time, break_time } = shift;
    const stamps = daysAgo(company, 5);

    addHospitalShift(company, elsewhere, {
      ...stamps,
      start_time,
      end_time,
      break_time,
      user_id: doctor.id,
      notified_at: stamps.updated_at,
    });

    wanted -= 1;
  }
}
