// The hospitals that a tidy sample would lack, and a real company has.
import { addSite } from '../../wiw/builders';
import { isEligible } from '../../wiw/changes/eligibility';
import type { Site, User } from '../../wiw/records';
import { type Company, daysAgo, type Hospital, LONG_AGO, localDay, type Region } from '../company';
import { isFeatured } from '../schedule/featured';
import { addHospitalShift } from '../schedule/shifts';
import { GENERAL } from './specialties';

const CLOSED_DAYS_AGO = 70;

export function addAwkwardPlaces(company: Company, regions: Region[]): void {
  const raleigh = regions.find(({ location }) => location.name === 'Raleigh');
  const denver = regions.find(({ location }) => location.name === 'Denver');
  if (!raleigh?.hospitals[0] || !denver) throw new Error('The sample company lacks one of its regions');

  raleigh.hospitals[0].site.name = 'St. Brigid’s Clínica Veterinaria';
  addClosedHospital(company, raleigh);
  addArizonaHospital(company, denver);
}

function addClosedHospital(company: Company, region: Region): void {
  const { updated_at } = daysAgo(company, CLOSED_DAYS_AGO);

  const hospital = addPractice(company, region, {
    name: "Miller's Pond Animal Clinic",
    address: '88 Old Kiln Rd, Clayton, NC 27520',
    latitude: 35.6507,
    longitude: -78.4564,
    is_deleted: true,
    deleted_at: updated_at,
    updated_at,
  });

  for (const weeks of [1, 2, 3, 4])
    addDayShift(company, hospital, region.zone, -CLOSED_DAYS_AGO - 7 * weeks, region.doctors);
}

/** Its clocks agree with Denver's in winter and not in summer, and few of Denver's doctors are licensed there. */
function addArizonaHospital(company: Company, region: Region): void {
  const hospital = addPractice(company, region, {
    name: 'Cinder Cone Animal Hospital',
    address: '410 Tanager Rd, Flagstaff, AZ 86001',
    latitude: 35.1983,
    longitude: -111.6513,
  });

  const regulars = region.doctors.filter((doctor) => !isFeatured(doctor)).slice(0, 2);

  for (const days of [-24, -10, 4, 18]) addDayShift(company, hospital, 'America/Phoenix', days, regulars);
  for (const days of [11, 25, 39, 53]) addDayShift(company, hospital, 'America/Phoenix', days, []);
}

function addPractice(company: Company, { location }: Region, fields: Partial<Site>): Hospital {
  const site = addSite(company.account, {
    ...daysAgo(company, LONG_AGO),
    location_id: location.id,
    color: GENERAL.color,
    ...fields,
  });

  return { site, specialty: GENERAL };
}

/** It goes to the first of the doctors who can work it, and is otherwise open. */
function addDayShift(
  company: Company,
  hospital: Hospital,
  zone: string,
  days: number,
  doctors: User[],
): void {
  const day = localDay(company, zone, days);
  const stamps = daysAgo(company, Math.max(0, -days) + 14);

  const shift = addHospitalShift(company, hospital, {
    ...stamps,
    start_time: day.set({ hour: 8 }).toMillis(),
    end_time: day.set({ hour: 16 }).toMillis(),
  });

  const doctor = doctors.find((user) => user.is_active && isEligible(company.account, user, shift));
  if (doctor) Object.assign(shift, { user_id: doctor.id, notified_at: stamps.updated_at });
}
