// The benchmark's fictional company, as When I Work holds it. The same size and moment always give the same account.

import { type Random, seededRandom } from '@/demo/company/random';
import {
  addAvailability,
  addLocation,
  addPosition,
  addShift,
  addSite,
  addTimeOff,
  addUser,
  emptyAccount,
} from '@/demo/wiw/builders';
import { SWAP_STATUS, SWAP_TYPE } from '@/demo/wiw/planning-records';
import type { Account, Shift } from '@/demo/wiw/records';
import { DAY, HOUR } from '@/lib/time/spans';
import { addPayrolls, addWorkedTimes } from './account-times';
import { COMING_DAYS, PAST_DAYS, spreadOverDays } from './uneven-days';

const SHIFTS_PER = { doctor: 150, hospital: 100, openShift: 75, draft: 300, timeOff: 25, swap: 100 };

const TOWNS = [
  ['Raleigh, NC 27601', 35.8, -78.6],
  ['Nashville, TN 37203', 36.2, -86.8],
  ['Denver, CO 80202', 39.7, -105.0],
  ['Phoenix, AZ 85004', 33.5, -112.1],
  ['Portland, ME 04101', 43.7, -70.3],
  ['Salem, OR 97301', 44.9, -123.0],
] as const;

const FIRST_NAMES = 'Ada Bao Cruz Dana Eli Farah Gus Hana Inés Jo Kofi Lena Mateo Nia Omar Priya Quinn'.split(
  ' ',
);
const LAST_NAMES = 'Ashby Brook Calloway Dunmore Ekwall Fenn Garrow Holt Ibarra Juno Kestrel'.split(' ');
const TREES = 'Alder Birch Cedar Dogwood Elm Fir Hazel Juniper Linden Maple Oak Piñon Willow'.split(' ');

export function buildAccount(size: number, now: number): Account {
  const account = emptyAccount();
  const random = seededRandom(size);
  const today = Math.floor(now / DAY) * DAY;

  addDirectory(account, size, random);
  addShifts(account, size, today, random);
  addWorkedTimes(account, Math.round((size * 122) / 150), now, random);
  addPayrolls(account, today);
  addRequests(account, size, today, random);

  // The builders stamp a record by the clock, which would make each run's account differ.
  const { users, locations, positions, sites, requests, availabilityevents } = account;
  for (const record of [
    account.account,
    users,
    locations,
    positions,
    sites,
    requests,
    availabilityevents,
  ].flat())
    Object.assign(record, { created_at: today - PAST_DAYS * DAY, updated_at: today - 30 * DAY });

  return account;
}

export const listDoctors = (account: Account) => account.users.slice(1);

const many = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: Math.round(count) }, (_, index) => make(index));

function addDirectory(account: Account, size: number, random: Random) {
  const regions = TOWNS.map(([town]) => addLocation(account, { name: town.slice(0, -6) }));
  addPosition(account, { name: 'General Practice' });
  addPosition(account, { name: 'Emergency' });

  many(size / SHIFTS_PER.hospital, (index) => {
    const [town, latitude, longitude] = TOWNS[index % TOWNS.length]!;

    addSite(account, {
      name: `${random.pick(TREES)} Animal Hospital ${index + 1}`,
      address: `${index + 1} ${random.pick(TREES)} St, ${town}`,
      location_id: regions[index % TOWNS.length]!.id,
      latitude: latitude + random.between(-20, 20) / 100,
      longitude: longitude + random.between(-20, 20) / 100,
    });
  });

  many(size / SHIFTS_PER.doctor, (index) =>
    addUser(account, {
      first_name: random.pick(FIRST_NAMES),
      last_name: `${random.pick(LAST_NAMES)} ${index + 1}`,
      employee_code: String(1000 + index),
      locations: [regions[index % TOWNS.length]!.id],
    }),
  );
}

/** A doctor works about one day in seven at either size, and at most one shift a day. */
function addShifts(account: Account, size: number, today: number, random: Random) {
  const [open, drafts] = [size / SHIFTS_PER.openShift, size / SHIFTS_PER.draft].map(Math.round) as [
    number,
    number,
  ];
  const doctors = listDoctors(account);

  const sitesByRegion = new Map(
    account.locations.map(({ id }) => [id, account.sites.filter((site) => site.location_id === id)]),
  );

  function addOn(day: number, regionId: number, fields: Partial<Shift>) {
    const sites = sitesByRegion.get(regionId)!;
    const isNight = random.chance(0.08);
    const start_time = today + day * DAY + (isNight ? 23 : random.between(12, 16)) * HOUR;
    const created_at = Math.min(start_time - 30 * DAY, today - 3 * DAY);

    addShift(account, {
      start_time,
      end_time: start_time + (isNight ? 12 : random.between(8, 10)) * HOUR,
      break_time: random.chance(0.5) ? 0.5 : 0,
      // The first hospitals of a region are its busiest.
      site_id: sites[random.between(0, random.between(0, sites.length - 1))]!.id,
      location_id: regionId,
      position_id: account.positions[isNight ? 1 : 0]!.id,
      created_at,
      updated_at: created_at,
      notified_at: fields.user_id ? created_at : null,
      ...fields,
    });
  }

  for (const [day, count] of spreadOverDays(size - open - drafts, [-PAST_DAYS, COMING_DAYS], today)) {
    for (const doctor of random.shuffle(doctors).slice(0, count))
      addOn(day, doctor.locations[0]!, { user_id: doctor.id });
  }

  for (const [day, count] of spreadOverDays(open, [2, COMING_DAYS], today))
    many(count, () => addOn(day, random.pick(account.locations).id, {}));

  for (const [day, count] of spreadOverDays(drafts, [28, 56], today))
    many(count, () => addOn(day, random.pick(account.locations).id, { published: false }));
}

function addRequests(account: Account, size: number, today: number, random: Random) {
  const doctors = listDoctors(account);

  many(size / SHIFTS_PER.timeOff, () => {
    const start_time = today + random.between(-PAST_DAYS, COMING_DAYS) * DAY + 5 * HOUR;

    addTimeOff(account, {
      user_id: random.pick(doctors).id,
      start_time,
      end_time: start_time + random.between(1, 4) * DAY,
    });
  });

  for (const { id } of doctors.filter(() => random.chance(0.4))) {
    const start_time = today - random.between(1, 7) * DAY + 5 * HOUR;

    addAvailability(account, { user_id: id, start_time, all_day: true, recurrence: 'FREQ=WEEKLY' });
  }

  const worked = account.shifts.filter((shift) => shift.user_id !== 0 && shift.end_time < today);

  for (const shift of random.shuffle(worked).slice(0, size / SHIFTS_PER.swap)) {
    account.swaps.push({
      id: account.nextId++,
      created_at: shift.created_at,
      updated_at: shift.created_at,
      type: SWAP_TYPE.drop,
      status: SWAP_STATUS.cancelled,
      user_status: SWAP_STATUS.cancelled,
      user_id: shift.user_id,
      creator_id: shift.user_id,
      shift_id: shift.id,
      location_id: shift.location_id,
      accepted_id: 0,
      completed_at: null,
      statuses: [],
    });
  }
}
