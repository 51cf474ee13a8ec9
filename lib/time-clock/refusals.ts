import { type Refusal, refuser } from '@/lib/refusal';

const SENTENCES = {
  read_only: 'Time cannot be recorded here yet. Use When I Work.',
  not_rolled_out: 'The time clock is not open to you here. Clock in with When I Work.',
  not_yours: 'This shift is not yours.',
  too_early: 'It is too early to clock in for this shift.',
  too_late: 'This shift is over. Ask for a correction on your timesheet.',
  already_in: 'You are still clocked in for another shift. Clock out of that first.',
  not_in: 'You are not clocked in.',
  too_old: 'This punch is more than 60 days old. Ask for a correction on your timesheet.',
  gone: 'There is no such time entry.',
  changed: 'Somebody has changed this entry since you loaded it. Look at it again first.',
  already_ended: 'That entry already has its clock-out.',
  still_open: 'It has no clock-out yet.',
  list_changed: 'This list has changed since you opened it, so nothing was approved. Look at it again.',
  already_approved: 'It is already approved.',
  backwards: 'The end must be after the start.',
  in_future: 'That end time has not come yet.',
  too_long: 'An entry can be at most 7 days long.',
  overlap: 'That overlaps another time entry.',
  no_start: 'It has no clock-in, so it would pay nothing. Adjust or delete it.',
  overlapping: 'It overlaps another entry of the same doctor. Adjust or delete one of them first.',
  break_too_long: 'The break must be shorter than the entry.',
  other_doctor: 'That shift has another doctor now. Look at it again first.',
  no_times: 'That request proposes no times. Adjust the entry instead.',
  needs_reason: 'Give a reason.',
  no_doctor: 'That shift has no doctor.',
  already_answered: 'That request has already been answered or withdrawn.',
  already_asked: 'You have already asked about this. The office will answer.',
};

export type ClockCode = keyof typeof SENTENCES;

export const refuse: (code: ClockCode) => Refusal<ClockCode> = refuser(SENTENCES);
