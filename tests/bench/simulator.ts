// The simulated When I Work, in a process of its own so that its work can be told from Locum's.

import { subscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import { addShift } from '@/demo/wiw/builders';
import { isEligible } from '@/demo/wiw/changes/eligibility';
import { startSimulator } from '@/demo/wiw/server';
import { DAY, HOUR } from '@/lib/time/spans';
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

  holders: (ids: number[]) =>
    account.shifts.filter(({ id, user_id }) => ids.includes(id) && user_id !== 0).length,
};

export type Orders = typeof ORDERS;

process.on('message', ([name, argument]: [keyof Orders, never]) => process.send!(ORDERS[name](argument)));
process.on('disconnect', () => process.exit());
process.send!({ url: wiw.url, credentials: wiw.credentials });
