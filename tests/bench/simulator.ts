// The simulated When I Work, in a process of its own so that its work can be told from Locum's.

import { subscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import { addShift } from '@/demo/wiw/builders';
import { isEligible } from '@/demo/wiw/changes/eligibility';
import { startSimulator } from '@/demo/wiw/server';
import { DAY, HOUR, MINUTE } from '@/lib/time/spans';
import { buildAccount, listDoctors } from './account';

const [size = 0, madeAt = 0] = process.argv.slice(2).map(Number);
const today = Math.floor(madeAt / DAY) * DAY;

const account = buildAccount(size, madeAt);
const doctors = listDoctors(account);
const open = account.shifts.filter(({ user_id, published }) => user_id === 0 && published);

const many = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

const wiw = await startSimulator(account);

let bytesSent = 0;
subscribe('http.server.response.finish', (event) => {
  bytesSent += Number((event as { response: ServerResponse }).response.getHeader('Content-Length') ?? 0);
});

const ORDERS = {
  /** Processor time in milliseconds and the bytes of response bodies so far, and the requests since it was last asked. */
  meter() {
    const { user, system } = process.cpuUsage();

    return {
      busy: (user + system) / 1000,
      bytesSent,
      requests: wiw.requests.splice(0).map(({ method, path, query }) => ({ method, path, query })),
    };
  },

  /** Doctors take open shifts in When I Work's own app, spread over all the coming days. */
  take: (count: number) =>
    many(count, (index) => {
      const shift = open.slice(index * Math.floor(open.length / count)).find(({ user_id }) => user_id === 0)!;
      const doctor = doctors.find((user) => isEligible(account, user, shift))!;

      return wiw.office.take(shift.id, doctor.id).id;
    }),

  /** Shifts that every doctor may take: each on a day of its own, after all the others. */
  offer: (count: number) =>
    many(count, () => {
      const start_time = today + (100 + account.shifts.length - size) * DAY + 13 * HOUR;

      return addShift(account, { start_time, is_shared: true }).id;
    }),

  /** Whoever is on the clock goes home. */
  endTimes: () =>
    account.times
      .filter(({ end_time }) => end_time === null)
      .map((time) => Object.assign(time, { end_time: time.start_time + MINUTE, updated_at: Date.now() }).id),

  /**
   * It reads every record for every request, which would take a core from Locum. So where only pushes follow, it forgets
   * the history that they never ask about. Returns how many times are left.
   */
  forgetHistory() {
    const since = today - 7 * DAY;
    account.shifts = account.shifts.filter(({ start_time }) => start_time > since);
    account.times = account.times.filter(({ start_time }) => start_time > since);

    const kept = new Set(account.times.map(({ id }) => id));
    account.punches = account.punches.filter(({ time_id }) => kept.has(time_id));
    account.shiftBreaks = account.shiftBreaks.filter(({ time_id }) => kept.has(time_id));

    return kept.size;
  },

  /** A shift that starts now for each of this many doctors, in their region. */
  startShifts: (count: number) =>
    many(count, (index) => {
      const { id: user_id, locations } = doctors[index % doctors.length]!;
      const sites = account.sites.filter((site) => site.location_id === locations[0]);
      const { id: site_id, location_id } = sites[index % sites.length]!;

      return addShift(account, {
        start_time: Math.floor(Date.now() / MINUTE) * MINUTE,
        user_id,
        site_id,
        location_id,
      }).id;
    }),

  /** For each time that was worked on one of these shifts, the shift's id. */
  timedShifts: (ids: number[]) =>
    account.times.map(({ shift_id }) => shift_id).filter((id) => ids.includes(id)),

  /** Open drafts at many hospitals, all over the week that starts on this day. */
  draft: ({ count, week }: { count: number; week: string }) =>
    many(count, (index) => {
      const { id: site_id, location_id } = account.sites[index % account.sites.length]!;
      const position_id = account.positions[index % 5 === 0 ? 1 : 0]!.id;
      const start_time = Date.parse(week) + (index % 7) * DAY + 15 * HOUR;

      return addShift(account, { start_time, site_id, location_id, position_id, published: false }).id;
    }),

  holders: (ids: number[]) =>
    account.shifts.filter(({ id, user_id }) => ids.includes(id) && user_id !== 0).length,
};

export type Orders = typeof ORDERS;

process.on('message', ([name, argument]: [keyof Orders, never]) => process.send!(ORDERS[name](argument)));
process.on('disconnect', () => process.exit());
process.send!({ url: wiw.url, credentials: wiw.credentials });
