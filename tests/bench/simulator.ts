// The simulated When I Work, in a process of its own so that its work can be told from Locum's.

import { addLocation, addPosition, addShift, addSite, addUser, emptyAccount } from '@/demo/wiw/builders';
import { startSimulator } from '@/demo/wiw/server';
import { DAY, HOUR } from '@/lib/time/spans';

const OPEN = 2000;
const [PAST_DAYS, COMING_DAYS] = [1000, 88];
const PLACES = [
  [35.8, -78.6],
  [36.2, -86.8],
  [39.7, -105.0],
] as const;

const size = Number(process.argv[2]);
const today = Math.floor(Date.now() / DAY) * DAY;
const account = emptyAccount();

const many = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: Math.ceil(count) }, (_, index) => make(index));
const regions = many(6, () => addLocation(account));
addPosition(account, { name: 'General Practice' });

const sites = many(Math.ceil(size / 3000) * 6, (index) => {
  const [latitude, longitude] = PLACES[index % 3]!;

  return addSite(account, { location_id: regions[index % 6]!.id, latitude, longitude });
});
const doctors = many(size / 150, (index) => addUser(account, { locations: [regions[index % 6]!.id] }));

function shiftOn(day: number, index: number, fields: object) {
  const site = sites[index % sites.length]!;
  const start_time = today + day * DAY + (13 + (index % 3)) * HOUR;

  return addShift(account, {
    start_time,
    end_time: start_time + 9 * HOUR,
    site_id: site.id,
    location_id: site.location_id,
    ...fields,
  });
}

// Each doctor works about one day in seven, at either size, and as many shifts are open.
many(size - OPEN, (index) => {
  const day = Math.floor((index / (size - OPEN)) * (PAST_DAYS + COMING_DAYS)) - PAST_DAYS;

  return shiftOn(day, index, {
    user_id: doctors[index % doctors.length]!.id,
    notified_at: today - PAST_DAYS * DAY,
  });
});
const open = many(OPEN, (index) => shiftOn(2 + Math.floor((index / OPEN) * (COMING_DAYS - 2)), index, {}));

const wiw = await startSimulator(account);

const ORDERS = {
  /** Processor time so far in milliseconds, and the requests since it was last asked. */
  meter() {
    const { user, system } = process.cpuUsage();

    return {
      busy: (user + system) / 1000,
      requests: wiw.requests.splice(0).map(({ method, path, query }) => ({ method, path, query })),
    };
  },

  /** Doctors take open shifts in When I Work's own app, spread over all the coming days. */
  take: (count: number) =>
    many(count, (index) => {
      const shift = open.slice(index * Math.floor(OPEN / count)).find(({ user_id }) => user_id === 0)!;

      return wiw.office.take(shift.id, doctors[index % doctors.length]!.id).id;
    }),

  /** Shifts that every doctor may take: each on a day of its own, after all the others. */
  offer: (count: number) =>
    many(count, () => shiftOn(100 + account.shifts.length - size, 0, { is_shared: true }).id),

  holders: (ids: number[]) =>
    account.shifts.filter(({ id, user_id }) => ids.includes(id) && user_id !== 0).length,
};

export type Orders = typeof ORDERS;

process.on('message', ([name, argument]: [keyof Orders, never]) => process.send!(ORDERS[name](argument)));
process.on('disconnect', () => process.exit());
process.send!({ url: wiw.url, credentials: wiw.credentials });
