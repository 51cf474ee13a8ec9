import type { Shift } from './shift';

export type Status = Shift['status'];

/** What each status is called on a screen. */
export const STATUS_WORDS: Record<Status, string> = {
  new: 'Draft',
  open: 'Open',
  in_review: 'In review',
  assigned: 'Waiting for approval',
  filled: 'Confirmed',
  in_progress: 'In progress',
  completed: 'Completed',
  no_show: 'No-show',
  cancelled: 'Cancelled',
};

export const STATUSES = Object.keys(STATUS_WORDS) as Status[];
