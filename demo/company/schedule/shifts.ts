import type { DateTime } from 'luxon';
import { addShift } from '../../wiw/builders';
import { HOUR } from '../../wiw/durations';
import type { Shift } from '../../wiw/records';
import { type Company, daysAgo, findPositionId, type Hospital, localDay, type Region } from '../company';
import { makeEmail, OFFICE_ADMIN } from '../directory/roster';

const DAYS = { back: 182, ahead: 122 };
const SUNDAY = 7;

/** The work that hospitals have asked for, all of it still open. */
export function addDemand(company: Company, region: Region): Shift[] {
  const { random } = company;
  const shifts: Shift[] = [];

  for (let offset = -DAYS.back; offset <= DAYS.ahead; offset++) {
    const day = localDay(company, region.zone, offset);
    const candidates = region.hospitals.filter(
      ({ specialty }) => specialty.worksSundays || day.weekday !== SUNDAY,
    );

    for (const hospital of random.shuffle(candidates).slice(0, shiftsOnDay(company, offset))) {
      const age = Math.max(0, -offset) + random.between(7, 45);

      shifts.push(
        addHospitalShift(company, hospital, { ...daysAgo(company, age), ...hoursOn(company, day, hospital) }),
      );
    }
  }

  return shifts;
}

export function addHospitalShift(
  company: Company,
  { site, specialty }: Hospital,
  fields: Partial<Shift>,
): Shift {
  const { account, random } = company;

  return addShift(account, {
    location_id: site.location_id,
    site_id: site.id,
    position_id: findPositionId(company, specialty),
    creator_id: account.users.find(({ email }) => email === makeEmail(OFFICE_ADMIN))?.id ?? 0,
    color: specialty.color,
    notes: random.chance(0.4) ? random.pick(specialty.notes) : '',
    ...fields,
  });
}

/** Busiest in the coming weeks, which is where a visitor looks first. */
function shiftsOnDay({ random }: Company, offset: number): number {
  if (offset < 0) return random.between(1, 2);

  return offset < 42 ? random.between(2, 4) : random.between(1, 3);
}

function hoursOn({ random }: Company, day: DateTime, { specialty }: Hospital): Partial<Shift> {
  const [startHour, endHour] = random.pick(specialty.hours);
  const lastDay = endHour < startHour ? day.plus({ days: 1 }) : day;

  const start_time = day.set({ hour: startHour }).toMillis();
  const end_time = lastDay.set({ hour: endHour }).toMillis();

  return { start_time, end_time, break_time: end_time - start_time > 8 * HOUR ? 0.5 : 0 };
}
