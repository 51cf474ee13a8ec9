import { type Refusal, refuser } from '@/lib/refusal';

export const LONGEST_NOTE = 500;
export const MOST_PENDING = 200;
export const MOST_CHOSEN = 200;

const SENTENCES = {
  gone: 'There is no such request.',
  closed: 'This request is no longer open.',
  changed: 'This has changed since you opened it. Look at the new details first.',
  read_only: 'Requests cannot be made or answered here yet. Use When I Work.',
  decided_in_wiw: 'This was asked in When I Work, and has to be answered or withdrawn there.',
  wiw_unreachable: 'We could not check with When I Work, so nothing has changed. Try again in a minute.',
  unknown_to_wiw: 'When I Work does not know this doctor.',
  not_a_doctor: 'Only an active doctor can do that.',
  note_too_long: `A note can be at most ${LONGEST_NOTE} characters long.`,
  too_many: `You have ${MOST_PENDING} requests waiting, which is the most. Withdraw some first.`,

  no_shift: 'This shift is no longer on offer.',
  not_yours: 'This shift is not yours.',
  started: 'The shift has already started. Call the office.',
  not_by_request: 'This shift no longer needs a request. You can simply take it.',
  already_offered: 'You have already offered this shift. Withdraw that offer to make another.',
  already_accepted: 'Another doctor has already said yes to this shift.',
  not_accepted: 'No colleague has accepted it yet.',
  nobody_chosen: 'Choose at least one colleague.',
  too_many_chosen: `Choose at most ${MOST_CHOSEN} colleagues, or offer it to everyone.`,
  colleague_barred: 'A colleague whom you chose cannot work this shift.',
  not_eligible: 'This shift is not open to you. The office can tell you why.',
  cannot_swap: 'These two shifts cannot be swapped any more.',

  backwards: 'It must end after it starts.',
  in_past: 'That time has already passed.',
  too_long: 'Time off can be at most a year long.',
  too_far: 'It can be at most two years ahead.',
  unknown_type: 'Choose one of the kinds of time off.',
  overlap: 'That overlaps other time off.',
  shifts_undecided: 'The doctor is booked in that time. Choose to reopen or keep each of those shifts.',
};

export type RequestCode = keyof typeof SENTENCES;

export const refuse: (code: RequestCode) => Refusal<RequestCode> = refuser(SENTENCES);
