import { RADIUS_METRES } from '../changes/geofence';
import { listPlannedBreaks } from '../changes/planned-breaks';
import type { Json } from '../http/answer';
import type { ApprovalRequest, Swap } from '../planning-records';
import type {
  Account,
  Location,
  Place,
  PlannedBreak,
  Position,
  Shift,
  Site,
  TimeOff,
  User,
} from '../records';
import type { Wire } from './format';

/** Spelt out, because copying field by field is too slow for a list of many thousands. */
export function presentShift(shift: Shift, wire: Wire): Json {
  return {
    id: shift.id,
    account_id: wire.accountId,
    user_id: shift.user_id,
    location_id: shift.location_id,
    position_id: shift.position_id,
    site_id: shift.site_id,
    block_id: shift.block_id,
    creator_id: shift.creator_id,
    break_time: shift.break_time,
    color: shift.color,
    notes: shift.notes,
    instances: shift.instances,
    linked_users: shift.linked_users,
    openshift_approval_request_id: shift.openshift_approval_request_id,
    shiftchain_key: shift.shiftchain_key,
    start_time: wire.dateOrNone(shift.start_time, shift.id),
    end_time: wire.dateOrNone(shift.end_time, shift.id),
    created_at: wire.dateOrNone(shift.created_at, shift.id),
    updated_at: wire.dateOrNone(shift.updated_at, shift.id),
    published_date: wire.dateOrNone(shift.published_date, shift.id),
    notified_at: wire.dateOrNone(shift.notified_at, shift.id),
    acknowledged_at: wire.dateOrNone(shift.acknowledged_at, shift.id),
    published: wire.flag(shift.published),
    alerted: wire.flag(shift.alerted),
    requires_openshift_approval: wire.flag(shift.requires_openshift_approval),
    is_approved_without_time: wire.flag(shift.is_approved_without_time),
    is_open: wire.flag(shift.user_id === 0),
    acknowledged: Number(shift.acknowledged),
    is_shared: Number(shift.is_shared),
    is_trimmed: wire.flag(false),
    actionable: wire.flag(false),
    breaks: listPlannedBreaks(shift).map((planned, sort) => presentPlannedBreak(planned, shift, sort, wire)),
  };
}

/** Wages and a push key come with every user, whether the caller wants them or not. */
export function presentUser({ tags: _hidden, ...user }: User, wire: Wire): Json {
  return wire.record(user, {
    middle_name: '',
    type: 1,
    employment_type: 'hourly',
    hours_preferred: 0,
    position_rates: [],
    is_private: false,
    is_payroll: false,
    is_trusted: 0,
    is_onboarded: user.activated,
    password: user.activated,
    avatar: { url: `https://avatars.example.com/${user.id}/%s`, size: '%s' },
    c2dm_auth_key: `fake-push-key-${user.id}`,
  });
}

export function presentLocation(location: Location, wire: Wire): Json {
  return wire.record(location, {
    coordinates: toCoordinates(location),
    is_default: Number(location.sort === 0),
    radius: RADIUS_METRES,
    max_hours: 0,
    ip_address: '',
    place_id: 0,
    place_confirmed: true,
  });
}

export function presentPosition(position: Position, wire: Wire): Json {
  return wire.record(position, { tips_tracking: false });
}

export function presentSite(site: Site, wire: Wire): Json {
  return wire.record(site, {
    coordinates: toCoordinates(site),
    postal_code: /\d{5}$/.exec(site.address)?.[0] ?? '',
    radius: RADIUS_METRES,
    place_id: '',
  });
}

export function presentApprovalRequest(request: ApprovalRequest, shift: Shift | undefined, wire: Wire): Json {
  return wire.record(request, {
    shift: shift && presentShift(shift, wire),
    updater_id: request.creator_id,
    user_status: request.status,
    is_shared: shift?.is_shared ?? false,
    user_requests: request.user_requests.map((bid) => wire.record(bid)),
  });
}

export function presentTimeOff(request: TimeOff, account: Account, wire: Wire): Json {
  const type = account.requesttypes.find(({ id }) => id === request.type_id);

  return wire.record(request, { type: 0, type_label: type?.name ?? '', updater_id: 0, canceled_by: 0 });
}

export function presentSwap(swap: Swap, wire: Wire): Json {
  return wire.record(swap, {
    updater_id: swap.creator_id,
    canceled_id: 0,
    statuses: swap.statuses ?? [],
    actionable: false,
  });
}

function presentPlannedBreak(planned: PlannedBreak, shift: Shift, sort: number, wire: Wire): Json {
  const { id, length, paid, start_time } = planned;
  const after = (seconds: number) => (start_time === null ? null : wire.date(start_time + seconds * 1000));

  return { id, shift_id: shift.id, length, paid, start_time: after(0), end_time: after(length), sort };
}

function toCoordinates({ latitude, longitude }: Place): number[] {
  return latitude === 0 && longitude === 0 ? [] : [latitude, longitude];
}
