import { HOUR } from '../durations';
import type { Call, Route } from '../endpoints/route';
import { included, sideLoads } from '../endpoints/side-loads';
import { cutToLongestRange, daysFromNow, echo, readWindow, touches, type Window } from '../endpoints/window';
import type { Json } from '../http/answer';
import type { Payroll } from '../planning-records';
import type { Time } from '../records';
import { formatNoDate } from '../wire/dates';
import { entityRoutes } from './entity';

const BY_PHONE = {
  method: 1,
  method_name: 'Mobile',
  altitude: 0,
  ip_address: '192.0.2.1',
  alert_type: 0,
  notes: '',
};

export const TIMEKEEPING_ROUTES: Route[] = [
  ...entityRoutes({
    name: 'times',
    records: (account) => account.times,
    filter: timeFilter,
    present: presentTime,
    alongside: (times, call) => ({
      ...(call.id === 0 && echo(call, timesWindow(call))),
      ...punchesOf(times, call),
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
  const changedSince = call.query.instant('updated_at') ?? -Infinity;
  const onlyOpen = call.query.flag('only_open');

  return (time) =>
    touches(call, window, time.start_time, time.end_time ?? Math.max(time.start_time, Date.now())) &&
    hasUser(time.user_id) &&
    time.updated_at >= changedSince &&
    (time.end_time === null || !onlyOpen);
}

function presentTime(time: Time, { world, wire }: Call): Json {
  const length = ((time.end_time ?? time.start_time) - time.start_time) / HOUR;
  const json = wire.record(time, {
    length,
    modified_by: 0,
    alert_type: 0,
    is_alerted: false,
    cash_tips: null,
  });
  if (time.end_time !== null) return json;

  const form = world.quirks.openTimeEnd;

  return { ...json, end_time: form === 'absent' ? undefined : formatNoDate(form, time.id) };
}

/** Punches have no path of their own, so they come even when other side-loads do not. */
function punchesOf(times: Time[], call: Call): Json {
  const ids = new Set(times.map(({ id }) => id));
  const punches = call.world.account.punches.filter((punch) => ids.has(punch.time_id));

  return included(call, { punches: punches.map((punch) => call.wire.record(punch, BY_PHONE)) });
}

function payrollFilter(call: Call): (payroll: Payroll) => boolean {
  const window = readWindow(call, daysFromNow(0, 3));

  return (payroll) => touches(call, window, payroll.start_date, payroll.end_date);
}
