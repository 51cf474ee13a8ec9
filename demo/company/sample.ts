import { DateTime } from 'luxon';
import { addPosition, emptyAccount } from '../wiw/builders';
import { type Account, API_USER_ID, ROLE } from '../wiw/records';
import { type Company, daysAgo, LONG_AGO, type Region } from './company';
import { addAwkwardPlaces } from './directory/awkward-places';
import { addDoctors, addOfficeStaff } from './directory/people';
import { addRegion } from './directory/places';
import { FEATURED, makeEmail } from './directory/roster';
import { SPECIALTIES } from './directory/specialties';
import { AREAS } from './directory/towns';
import { cycle, seededRandom } from './random';
import { addAbsences, addTimeOffTypes } from './requests/absences';
import { addWeeklyUnavailability, askTimeOffOverShifts } from './requests/commitments';
import { addBids, addSwaps } from './requests/swaps-and-bids';
import { givePastWork, giveShiftToClockInto } from './schedule/featured';
import { addAnnotations, addBlocks, addTemplate } from './schedule/planning';
import { addDemand } from './schedule/shifts';
import { staffRegion } from './schedule/staffing';
import { addShiftsUnderWay, fillNearDays } from './schedule/working-day';
import { addBreaks, addPayrolls, addTimes, addTodaysTimes } from './times/timekeeping';
import { addOverlap, addUnscheduledTime } from './times/typed-times';

/** A fictional relief-vet company. The seed and the day settle all of it but who is at work at `now`. */
export function sampleCompany({ now, seed = 1 }: { now: Date; seed?: number }): Account {
  const account = emptyAccount();
  const today = DateTime.fromJSDate(now, { zone: account.account.timezone_name }).startOf('day');
  const company: Company = { account, today, random: seededRandom(seed) };

  const regions = setUpWorkplace(company);

  for (const region of regions) {
    addDoctors(company, region);
    addAbsences(company, region);
    staffRegion(company, region, addDemand(company, region));
    givePastWork(company, region);
    addTemplate(company, region);
  }

  addAwkwardPlaces(company, regions);
  fillNearDays(company, regions);
  addWeeklyUnavailability(company);
  addSwaps(company);
  addBids(company);
  askTimeOffOverShifts(company);
  addBlocks(company);
  addAnnotations(company);
  addTimes(company);
  addPayrolls(company);

  // Last, so that the hour has no effect on the random numbers drawn above.
  const { late, clockedIn } = addShiftsUnderWay(company, regions, now.getTime());
  const unclocked = giveShiftToClockInto(company, regions, now.getTime());
  addTodaysTimes(company, now.getTime(), { absent: [unclocked, late], present: clockedIn });
  addBreaks(company);
  addOverlap(company);
  addUnscheduledTime(company);

  return account;
}

/** Doctors worth signing in as: each has open shifts to choose from, clashes and time off. */
export function featuredPeople(account: Account): { email: string; about: string }[] {
  const emails = FEATURED.map(makeEmail);

  return account.users
    .filter((user) => user.is_active && emails.includes(user.email))
    .map(({ email, positions, locations }) => {
      const work = account.positions.find(({ id }) => id === positions[0])?.name ?? 'Relief work';
      const region = account.locations.find(({ id }) => id === locations[0])?.name ?? 'the country';

      return { email, about: `${work.charAt(0)}${work.slice(1).toLowerCase()} around ${region}` };
    });
}

export function officeEmail(account: Account): string {
  const admin = account.users.find(({ id, role }) => role === ROLE.admin && id !== API_USER_ID);
  if (!admin) throw new Error('This account has no office admin');

  return admin.email;
}

function setUpWorkplace(company: Company): Region[] {
  const { account } = company;
  const founded = daysAgo(company, LONG_AGO);

  Object.assign(account.account, founded, { company: 'Juniper Relief Vets' });

  for (const { name, color } of SPECIALTIES) addPosition(account, { ...founded, name, color });
  const regions = AREAS.map((area) => addRegion(company, area));

  // The API's own user gets one schedule only, so that a request without the all-schedules flags misses shifts.
  Object.assign(cycle(account.users, 0), founded, { locations: [cycle(regions, 0).location.id] });

  addOfficeStaff(company);
  addTimeOffTypes(company);

  return regions;
}
