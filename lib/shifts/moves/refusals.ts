import { type Refusal, refuser } from '@/lib/refusal';

const SENTENCES = {
  gone: 'There is no such shift.',
  read_only: 'Shifts are read-only here for now. Make this change in When I Work.',
  busy: 'A doctor is taking this shift right now. Try again in a moment.',
  changed: 'Somebody has changed this shift since you loaded it. Look at it again first.',
  cancelled: 'This shift is cancelled.',
  already_published: 'It is already published.',
  not_published: 'It is not published.',
  already_approved: 'It is already approved.',
  already_by_request: 'It is already by request.',
  not_by_request: 'It is not by request.',
  no_doctor: 'It has no doctor.',
  same_doctor: 'That doctor already has it.',
  not_a_doctor: 'That person is not an active doctor.',
  not_eligible: "That doctor does not hold this shift's position or work in its region.",
  overlap: 'Its doctor would have two shifts at once.',
  time_off: 'That doctor has approved time off then.',
  unlicensed: 'That doctor has no license or DEA registration that covers it.',
  worked: 'Time has been recorded on it. Delete that on the timesheet first.',
  needs_reason: 'Give a reason.',
  no_manual_status: 'Its status is not set by hand.',
  not_their_hospital: 'That is not one of your hospitals.',
  not_yours: 'This shift is not yours.',
  too_late: 'It is too late to give this shift back here. Call the office.',
  started: 'It has already started. Call the office.',
  over: 'It is over.',
  in_past: 'That time has already passed.',
  backwards: 'It must end after it starts.',
  too_long: 'A shift can be at most 7 days long.',
  break_too_long: 'The break must be shorter than the shift.',
  notes_too_long: 'Notes can be at most 350 characters long.',
  one_place: 'A shift that has a doctor has one opening.',
  needs_region: 'Choose a region: When I Work needs one for every shift.',
  unknown_record: 'Its hospital, region or position does not exist.',
  unknown_to_wiw: 'When I Work does not know its doctor, hospital, region or position.',
};

export type MoveCode = keyof typeof SENTENCES;

export const refuse: (code: MoveCode) => Refusal<MoveCode> = refuser(SENTENCES);
