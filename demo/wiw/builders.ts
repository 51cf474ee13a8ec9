import { firstId, newestUserId, stamp, store, thisHour } from './builder-defaults';
import { CREDENTIALS } from './credentials';
import { DAY, HOUR } from './durations';
import { AVAILABILITY_TYPE, type AvailabilityEvent } from './planning-records';
import {
  type Account,
  API_USER_ID,
  type Location,
  type Position,
  ROLE,
  type Shift,
  type Site,
  TIME_OFF_STATUS,
  type Time,
  type TimeOff,
  type User,
} from './records';

const LOGIN_ID_OFFSET = 700_000;

export function emptyAccount(): Account {
  const account: Account = {
    account: { ...stamp(4100), company: 'Example Relief Vets', timezone_name: 'America/New_York' },
    users: [],
    locations: [],
    positions: [],
    sites: [],
    shifts: [],
    blocks: [],
    templates: [],
    templateshifts: [],
    annotations: [],
    availabilityevents: [],
    requests: [],
    requesttypes: [],
    swaps: [],
    openshiftapprovalrequests: [],
    payrolls: [],
    times: [],
    punches: [],
    shiftBreaks: [],
    deletedShifts: [],
    history: [],
    nextId: 1000,
    nextShiftId: 3_000_000_001,
  };

  addUser(account, {
    id: API_USER_ID,
    role: ROLE.admin,
    email: CREDENTIALS.email,
    first_name: 'Locum',
    last_name: 'Integration',
  });

  return account;
}

/** The user holds every position and schedule that exists so far. */
export function addUser(account: Account, overrides: Partial<User> = {}): User {
  const id = overrides.id ?? account.nextId++;

  return store(account.users, {
    ...stamp(id),
    login_id: id + LOGIN_ID_OFFSET,
    role: ROLE.employee,
    email: `doctor${id}@example.com`,
    first_name: 'Robin',
    last_name: `Vale ${id}`,
    phone_number: '+19195550100',
    employee_code: '',
    notes: '',
    hourly_rate: 110,
    hours_max: 0,
    positions: account.positions.map((position) => position.id),
    locations: account.locations.map((location) => location.id),
    timezone_name: account.account.timezone_name,
    activated: true,
    is_active: true,
    is_hidden: false,
    is_deleted: false,
    deleted_at: null,
    ...overrides,
  });
}

export function addLocation(account: Account, overrides: Partial<Location> = {}): Location {
  const id = account.nextId++;

  return store(account.locations, {
    ...stamp(id),
    name: `Region ${id}`,
    address: '40 Linden Ave, Raleigh, NC 27601',
    latitude: 35.7796,
    longitude: -78.6382,
    sort: account.locations.length,
    is_deleted: false,
    deleted_at: null,
    ...overrides,
  });
}

export function addPosition(account: Account, overrides: Partial<Position> = {}): Position {
  const id = account.nextId++;

  return store(account.positions, {
    ...stamp(id),
    name: `Position ${id}`,
    color: '4c9a6a',
    sort: account.positions.length,
    is_deleted: false,
    ...overrides,
  });
}

export function addSite(account: Account, overrides: Partial<Site> = {}): Site {
  const id = account.nextId++;

  return store(account.sites, {
    ...stamp(id),
    location_id: firstId(account.locations),
    name: `Animal Hospital ${id}`,
    description: '',
    color: '5b8def',
    address: '12 Alder St, Cary, NC 27511',
    latitude: 35.7915,
    longitude: -78.7811,
    is_deleted: false,
    deleted_at: null,
    ...overrides,
  });
}

/** Eight hours, two days from now, at the first schedule, position and site. */
export function addShift(account: Account, overrides: Partial<Shift> = {}): Shift {
  const stamped = stamp(account.nextShiftId++);
  const start = overrides.start_time ?? thisHour() + 2 * DAY;

  // A literal that opens with a spread is many times slower to build and to read, which shows in a large account.
  return store(account.shifts, {
    id: stamped.id,
    created_at: stamped.created_at,
    updated_at: stamped.updated_at,
    user_id: 0,
    location_id: firstId(account.locations),
    position_id: firstId(account.positions),
    site_id: firstId(account.sites),
    block_id: 0,
    creator_id: API_USER_ID,
    start_time: start,
    end_time: start + 8 * HOUR,
    break_time: 0,
    color: '4c9a6a',
    notes: '',
    instances: 1,
    linked_users: null,
    published: true,
    published_date: overrides.published === false ? null : (overrides.created_at ?? stamped.created_at),
    notified_at: null,
    alerted: false,
    acknowledged: false,
    acknowledged_at: null,
    is_shared: false,
    requires_openshift_approval: false,
    openshift_approval_request_id: 0,
    is_approved_without_time: false,
    shiftchain_key: '',
    ...overrides,
  });
}

/** One approved day, a week from now, for the newest user. */
export function addTimeOff(account: Account, overrides: Partial<TimeOff> = {}): TimeOff {
  const userId = overrides.user_id ?? newestUserId(account);
  const start = overrides.start_time ?? thisHour() + 7 * DAY;
  const decision = overrides.user_status ?? overrides.status ?? TIME_OFF_STATUS.accepted;

  return store(account.requests, {
    ...stamp(account.nextId++),
    user_id: userId,
    creator_id: userId,
    type_id: firstId(account.requesttypes),
    start_time: start,
    end_time: start + DAY,
    hours: 0,
    paid: false,
    ...toTimeOffStatuses(decision),
    ...overrides,
  });
}

export function toTimeOffStatuses(decision: number): Pick<TimeOff, 'status' | 'user_status'> {
  const status = decision === TIME_OFF_STATUS.denied ? TIME_OFF_STATUS.cancelled : decision;

  return { status, user_status: decision };
}

/** The newest user is unavailable for eight hours, once, two days from now. With `all_day` it lasts a day. */
export function addAvailability(
  account: Account,
  overrides: Partial<AvailabilityEvent> = {},
): AvailabilityEvent {
  const start = overrides.start_time ?? thisHour() + 2 * DAY;

  return store(account.availabilityevents, {
    ...stamp(account.nextId++),
    user_id: newestUserId(account),
    type: AVAILABILITY_TYPE.unavailable,
    start_time: start,
    end_time: start + (overrides.all_day ? DAY : 8 * HOUR),
    all_day: false,
    notes: '',
    recurrence: '',
    recurrence_end: null,
    ...overrides,
  });
}

/** Eight hours worked yesterday by the newest user. */
export function addTime(account: Account, overrides: Partial<Time> = {}): Time {
  const userId = overrides.user_id ?? newestUserId(account);
  const start = overrides.start_time ?? thisHour() - DAY;

  return store(account.times, {
    ...stamp(account.nextId++),
    user_id: userId,
    creator_id: userId,
    shift_id: 0,
    location_id: firstId(account.locations),
    position_id: firstId(account.positions),
    site_id: firstId(account.sites),
    start_time: start,
    end_time: start + 8 * HOUR,
    notes: '',
    hourly_rate: 110,
    is_approved: false,
    ...overrides,
  });
}
