import type { Call, Route } from '../endpoints/route';
import { included, sideLoads } from '../endpoints/side-loads';
import { cutToLongestRange, daysFromNow, echo, readWindow, touches, type Window } from '../endpoints/window';
import type { Payroll } from '../planning-records';
import type { Time } from '../records';
import { presentPunches, presentTime } from '../wire/present-time';
import { entityRoutes } from './entity';

export const TIMEKEEPING_ROUTES: Route[] = [
  ...entityRoutes({
    name: 'times',
    records: (account) => account.times,
    filter: timeFilter,
    present: presentTime,
    showsAsList: ({ world }) => world.quirks.timeByIdKey === 'times',
    alongside: (times, call) => ({
      ...(call.id === 0 && echo(call, timesWindow(call))),
      // Punches have no path of their own, so they come even when other side-loads do not.
      ...included(call, { punches: presentPunches(times, call) }),
      ...sideLoads(call, times),
    }),
  }),
  ...entityRoutes({
    name: 'payrolls',
    records: (account) => account.payrolls,
    filter: payrollFilter,
    present: (payroll, { wire }) => wire.record(payroll, { offset: 0, notes: '', is_edited: 0 }),
  }),
];

function timesWindow(call: Call): Window {
  const asked = readWindow(call, daysFromNow(-3, 0));

  return call.world.quirks.cutsTimesRange ? cutToLongestRange(asked) : asked;
}

function timeFilter(call: Call): (time: Time) => boolean {
  const window = timesWindow(call);
  const hasUser = call.query.filter('user_id');
  const changedSince = call.world.quirks.filtersTimesByUpdate ? call.query.instant('updated_at') : undefined;
  const onlyOpen = call.query.flag('only_open');

  return (time) =>
    touches(call, window, time.start_time, time.end_time ?? Math.max(time.start_time, Date.now())) &&
    hasUser(time.user_id) &&
    time.updated_at >= (changedSince ?? -Infinity) &&
    (time.end_time === null || !onlyOpen);
}

function payrollFilter(call: Call): (payroll: Payroll) => boolean {
  const window = readWindow(call, daysFromNow(0, 3));

  return (payroll) => touches(call, window, payroll.start_date, payroll.end_date);
}
