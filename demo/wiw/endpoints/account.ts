import { DateTime } from 'luxon';
import { RADIUS_METRES } from '../changes/geofence';
import type { Json } from '../http/answer';
import { notFound } from '../refusals';
import { presentUser } from '../wire/present';
import type { Call, Route } from './route';

const ZONES = ['America/New_York', 'America/Chicago', 'America/Denver', 'America/Los_Angeles'];

export const ACCOUNT_ROUTES: Route[] = [
  { method: 'GET', path: '/2/login', handle: showLogin },
  { method: 'GET', path: '/2/account', handle: (call) => ({ account: presentAccount(call) }) },
  { method: 'GET', path: '/2/timezones', handle: () => ({ timezones: ZONES.map(presentZone) }) },
  { method: 'GET', path: '/2/timezones/:id', handle: showZone },
];

function showLogin(call: Call): Json {
  const { login_id, first_name, last_name, email } = call.caller;

  return {
    login: { id: login_id, first_name, last_name, email },
    users: [presentUser(call.caller, call.wire)],
    accounts: [presentAccount(call)],
  };
}

/** Billing and card details come with the account, whether the caller wants them or not. */
function presentAccount({ world, wire }: Call): Json {
  const { account } = world.account;
  const strict = world.quirks.geofenceRefusesPunch;
  const geofence = { enabled: true, radius: RADIUS_METRES, strict, strictOut: strict };

  return wire.record(account, {
    master_id: 0,
    type: 3,
    enabled: true,
    timezone_id: ZONES.indexOf(account.timezone_name) + 1,
    features: ['scheduling', 'attendance'],
    billing_email: 'billing@example.com',
    billing_type: 1,
    credit_name: 'Fake Cardholder',
    credit_last4: '0000',
    credit_expires: '01/99',
    settings: {
      schedule: { shared_openshifts: true, shift_acknowledgement: true },
      swaps: { enable_releases: true, enable_partial_openshift: false },
      payroll: { rounding: world.quirks.roundsToMinutes !== null },
      clockin: { window: 15, mobile: geofence, work: geofence },
    },
  });
}

function showZone({ id }: Call): Json {
  const timezone = ZONES.map(presentZone)[id - 1];
  if (!timezone) throw notFound('timezone');

  return { timezone };
}

function presentZone(zone: string, index: number): Json {
  const now = DateTime.now().setZone(zone);

  return { id: String(index + 1), name: now.offsetNameLong, offset: now.offset / 60, olson_id: zone };
}
