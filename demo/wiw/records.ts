import type {
  Annotation,
  ApprovalRequest,
  AvailabilityEvent,
  Block,
  Payroll,
  Stamped,
  Swap,
  Template,
  TemplateShift,
  TimeOffType,
} from './planning-records';

/**
 * Everything one workplace holds, as plain JSON under WIW's own field names.
 * Instants are epoch milliseconds, and a relation of 0 means none.
 */
export interface Account {
  account: Workplace;
  users: User[];
  locations: Location[];
  positions: Position[];
  sites: Site[];
  shifts: Shift[];
  blocks: Block[];
  templates: Template[];
  templateshifts: TemplateShift[];
  annotations: Annotation[];
  availabilityevents: AvailabilityEvent[];
  requests: TimeOff[];
  requesttypes: TimeOffType[];
  swaps: Swap[];
  openshiftapprovalrequests: ApprovalRequest[];
  payrolls: Payroll[];
  times: Time[];
  punches: Punch[];
  shiftBreaks: ShiftBreak[];
  deletedShifts: DeletedShift[];
  history: HistoryEntry[];
  nextId: number;
  nextShiftId: number;
}

export const API_USER_ID = 1;

export const ROLE = { admin: 1, manager: 2, employee: 3, supervisor: 5 } as const;

export const TIME_OFF_STATUS = { pending: 0, cancelled: 1, accepted: 2, expired: 3, denied: 4 } as const;

export const BREAK_TYPE = { paid: 1, unpaid: 2 } as const;

export interface Workplace extends Stamped {
  company: string;
  timezone_name: string;
}

export interface User extends Stamped {
  login_id: number;
  role: number;
  email: string;
  first_name: string;
  last_name: string;
  phone_number: string;
  employee_code: string;
  notes: string;
  hourly_rate: number;
  hours_max: number;
  positions: number[];
  locations: number[];
  timezone_name: string;
  activated: boolean;
  is_active: boolean;
  is_hidden: boolean;
  is_deleted: boolean;
  deleted_at: number | null;
  /** WIW keeps tags in another service, so no answer shows them. */
  tags?: string[];
}

export interface Place extends Stamped {
  name: string;
  address: string;
  latitude: number;
  longitude: number;
  is_deleted: boolean;
  deleted_at: number | null;
}

export interface Location extends Place {
  sort: number;
}

export interface Site extends Place {
  location_id: number;
  color: string;
  description: string;
}

export interface Position extends Stamped {
  name: string;
  color: string;
  sort: number;
  is_deleted: boolean;
}

export interface Shift extends Stamped {
  user_id: number;
  location_id: number;
  position_id: number;
  site_id: number;
  block_id: number;
  creator_id: number;
  start_time: number;
  end_time: number;
  /** Unpaid, in hours. */
  break_time: number;
  /** Missing when only `break_time` was ever given. `listPlannedBreaks` gives those of any shift. */
  breaks?: PlannedBreak[];
  color: string;
  notes: string;
  instances: number;
  linked_users: number[] | null;
  published: boolean;
  published_date: number | null;
  notified_at: number | null;
  alerted: boolean;
  acknowledged: boolean;
  acknowledged_at: number | null;
  is_shared: boolean;
  requires_openshift_approval: boolean;
  openshift_approval_request_id: number;
  is_approved_without_time: boolean;
  shiftchain_key: string;
  /** A user needs every one of them. No answer shows them. */
  tags?: string[];
}

export interface PlannedBreak {
  id: number;
  /** In seconds. */
  length: number;
  paid: boolean;
  start_time: number | null;
}

export interface DeletedShift extends Shift {
  deleted_at: number;
}

export interface HistoryEntry {
  shift_id: number;
  type: string;
  reason: string;
  actor_id: number;
  user_id: number;
  at: number;
}

export interface TimeOff extends Stamped {
  user_id: number;
  creator_id: number;
  type_id: number;
  start_time: number;
  end_time: number;
  hours: number;
  paid: boolean;
  status: number;
  /** The only one of the two statuses that can say "denied". */
  user_status: number;
}

export interface Time extends Stamped {
  user_id: number;
  creator_id: number;
  shift_id: number;
  location_id: number;
  position_id: number;
  site_id: number;
  start_time: number;
  end_time: number | null;
  notes: string;
  hourly_rate: number;
  is_approved: boolean;
  modified_by?: number;
}

/** A break that was taken. A running one has only a start, and one typed on a timesheet only a length. */
export interface ShiftBreak {
  id: number;
  time_id: number;
  type: number;
  start: number | null;
  end: number | null;
  /** In minutes, and 0 while it runs. */
  length: number;
  /** The time's user, unless given. */
  creator_id?: number;
}

export interface Punch extends Stamped {
  time_id: number;
  user_id: number;
  location_id: number;
  site_id: number;
  /** 1 in, 2 out. */
  type: number;
  latitude: number;
  longitude: number;
  accuracy: number;
  altitude?: number;
  notes?: string;
}
