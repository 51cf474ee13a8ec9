export interface Stamped {
  id: number;
  created_at: number;
  updated_at: number;
}

export const APPROVAL_STATUS = { pending: 0, approved: 1, cancelled: 4, expired: 5, denied: 6 } as const;

export const SWAP_TYPE = { swap: 1, drop: 2, alert: 3 } as const;

export const SWAP_STATUS = {
  pending: 0,
  approved: 1,
  declined: 2,
  completed: 3,
  cancelled: 4,
  expired: 5,
} as const;

export const AVAILABILITY_TYPE = { unavailable: 1, preferred: 2 } as const;

export interface Block extends Stamped {
  location_id: number;
  position_id: number;
  /** A time of day, such as `17:00:00`. */
  start_time: string;
  end_time: string;
  break_time: number;
  color: string;
  notes: string;
}

export interface Template extends Stamped {
  name: string;
  description: string;
  user_id: number;
  location_id: number;
  start_date: number;
  end_date: number;
}

export interface TemplateShift extends Stamped {
  template_id: number;
  user_id: number;
  location_id: number;
  position_id: number;
  site_id: number;
  start_time: number;
  end_time: number;
}

export interface Annotation extends Stamped {
  creator_id: number;
  title: string;
  message: string;
  color: string;
  start_date: number;
  end_date: number;
  locations: number[];
  all_locations: boolean;
  business_closed: boolean;
  no_time_off: boolean;
  announcement: boolean;
}

export interface AvailabilityEvent extends Stamped {
  user_id: number;
  type: number;
  start_time: number;
  end_time: number;
  all_day: boolean;
  notes: string;
  recurrence: string;
  recurrence_end: number | null;
}

export interface TimeOffType extends Stamped {
  name: string;
  built_in: boolean;
  enabled: boolean;
  allow_paid: boolean;
  allow_unpaid: boolean;
  is_deleted: boolean;
  deleted_at: number | null;
}

export interface Swap extends Stamped {
  user_id: number;
  creator_id: number;
  shift_id: number;
  location_id: number;
  type: number;
  status: number;
  /** As `status`, but 6 is denied. */
  user_status: number;
  /** A user for a drop, and a shift for a swap. */
  accepted_id: number;
  completed_at: number | null;
  /** Missing in an account that release 1 saved. */
  statuses?: SwapRecipient[];
}

/** A person who is asked to take a drop, with a `shift_id` of 0, or a shift that is wanted in return, with its doctor. */
export interface SwapRecipient {
  user_id: number;
  shift_id: number;
  status: number;
  user_status: number;
}

export interface ApprovalRequest extends Stamped {
  shift_id: number;
  creator_id: number;
  status: number;
  user_requests: { id: number; user_id: number; created_at: number; deleted_at: number | null }[];
}

export interface Payroll extends Stamped {
  creator_id: number;
  start_date: number;
  end_date: number;
  is_closed: boolean;
  closed_at: number | null;
}
